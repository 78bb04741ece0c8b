package reatom.demo.account;

import static reatom.demo.common.FormUi.captioned;
import static reatom.demo.common.FormUi.errorOf;
import static reatom.demo.common.FormUi.selectWhenRefused;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.link;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import reatom.core.form.Field;
import reatom.demo.common.About;

/** The sign-up screen. */
public final class SignUpView {
    private static final About ABOUT = new About(
            "Shows a form whose rules compare two fields and look a name up on a worker.",
            SignUpModel.class,
            SignUpView.class,
            AccountModel.class);

    private SignUpView() {}

    /** Builds the screen. */
    public static Node of(SignUpModel model) {
        Button submit = styled(new Button("Create account"), Styles.ACCENT);
        submit.setGraphic(show(model.form.submitting(), ProgressIndicator::new));
        bindSubmit(submit, model.form);

        TextField name = new TextField();
        whileShowing(name, name::requestFocus);
        Hyperlink logIn = link(new Hyperlink("Log in"), AccountModel.login, model.next);
        VBox card = new VBox(
                heading("Sign up"),
                input("name", "Name", name, model.name),
                input("password", "Password", new PasswordField(), model.password),
                input("again", "Password again", new PasswordField(), model.again),
                submit,
                errorOf(model.form),
                styled(row(new Label("Been here before?"), logIn), "account-switch"));
        return styled(new VBox(styled(card, "account-card"), ABOUT.footer()), "account");
    }

    private static Node input(String id, String caption, TextField control, Field<String> field) {
        control.setId(id);
        bindField(control, field);
        if (control instanceof PasswordField) {
            selectWhenRefused(control, field);
        }
        return captioned(caption, control, field);
    }
}
