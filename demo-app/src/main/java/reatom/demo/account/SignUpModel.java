package reatom.demo.account;

import static reatom.core.Reatom.batch;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.maxLength;
import static reatom.core.form.Forms.minLength;
import static reatom.core.form.Forms.required;
import static reatom.core.form.Forms.sameAs;

import java.security.GeneralSecurityException;
import java.util.UUID;
import reatom.core.async.Resource;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.demo.account.AccountModel.Next;

/** The form of one visit to the sign-up screen. */
public final class SignUpModel {
    /** Makes the form anew for each visit, so that no password outlives one. */
    public static final Resource<Next, SignUpModel> loader = AccountModel.signUp.loader(SignUpModel::new);

    final Field<String> name = field("", "signUp.name")
            .validate(required())
            .validate(maxLength(40))
            .validateAsync(typed -> AccountModel.find(typed).isPresent() ? "This name is taken" : null);
    final Field<String> password =
            field("", "signUp.password").validate(required()).validate(minLength(8));
    final Field<String> again = field("", "signUp.again").validate(sameAs(password));
    final Form<Credentials, ?> form = form("signUp", name, password, again)
            .values(() -> new Credentials(name.get().strip(), password.get()))
            .validateOnBlur()
            .keepErrorOnChange(() -> false)
            .onSubmitVoid(SignUpModel::create);
    final Next next;

    private SignUpModel(Next next) {
        this.next = next;
    }

    private static void create(Credentials typed) throws GeneralSecurityException {
        PasswordHash hash = PasswordHash.of(typed.password(), AccountModel.hashIterations.get());
        Account account = new Account(UUID.randomUUID(), typed.name(), hash);
        batch(() -> {
            AccountModel.accounts.add(account);
            AccountModel.session.set(account);
        });
    }
}
