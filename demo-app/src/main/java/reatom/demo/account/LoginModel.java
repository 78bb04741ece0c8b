package reatom.demo.account;

import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;

import java.security.GeneralSecurityException;
import reatom.core.async.Resource;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.form.InvalidFormException;
import reatom.demo.account.AccountModel.Next;

/** The form of one visit to the login screen. */
public final class LoginModel {
    /** Makes the form anew for each visit, so that no password outlives one. */
    public static final Resource<Next, LoginModel> loader = AccountModel.login.loader(LoginModel::new);

    final Field<String> name = field("", "login.name").validate(required());
    final Field<String> password = field("", "login.password").validate(required());
    final Form<Credentials, ?> form = form("login", name, password)
            .values(() -> new Credentials(name.get(), password.get()))
            .validateOnBlur()
            .keepErrorOnChange(() -> false)
            .onSubmitVoid(this::logIn);
    final Next next;

    private LoginModel(Next next) {
        this.next = next;
    }

    private void logIn(Credentials typed) throws GeneralSecurityException {
        Account account = AccountModel.find(typed.name())
                .orElseThrow(() -> new InvalidFormException(name, "No account has this name"));
        if (!account.password().matches(typed.password())) {
            throw new InvalidFormException(password, "Wrong password");
        }
        AccountModel.session.set(account);
    }
}
