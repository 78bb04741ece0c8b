package reatom.demo.account;

import static reatom.demo.common.FormUi.selectWhenRefused;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.link;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.ReatomFx.whileShowing;

import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import reatom.demo.common.About;
import reatom.javafx.fxml.Fxml;

/** The login screen: the controller of login.fxml. */
@SuppressWarnings("NullAway.Init") // The loader fills the @FXML fields.
public final class LoginView {
    private static final About ABOUT = new About(
            "Shows a form in FXML that submits on a worker, and routes that need an account.",
            LoginModel.class,
            LoginView.class,
            AccountModel.class);

    private final LoginModel model;

    @FXML
    private TextField name;

    @FXML
    private PasswordField password;

    @FXML
    private Label nameError, passwordError, formError;

    @FXML
    private Button submit;

    @FXML
    private Hyperlink signUp;

    private LoginView(LoginModel model) {
        this.model = model;
    }

    /** Builds the screen. */
    public static Node of(LoginModel model) {
        Node card = Fxml.load(LoginView.class.getResource("login.fxml"), new LoginView(model));
        return styled(new VBox(card, ABOUT.footer()), "account");
    }

    @FXML
    void initialize() {
        bindField(name, model.name);
        bindField(password, model.password);
        selectWhenRefused(password, model.password);
        bindError(nameError, model.name);
        bindError(passwordError, model.password);
        bindError(formError, model.form);
        bindSubmit(submit, model.form);
        submit.setGraphic(show(model.form.submitting(), ProgressIndicator::new));
        link(signUp, AccountModel.signUp, model.next);
        whileShowing(name, name::requestFocus);
    }
}
