package consumer;

import static reatom.core.form.Forms.*;

import jakarta.validation.constraints.NotBlank;
import reatom.core.form.Field;

class OptionalLibrary {
    record Login(@NotBlank(message = "Name yourself") String name) {}

    static void use() throws Exception {
        Field<String> name = field("", "name");
        form(name)
                .values(() -> new Login(name.get()))
                .schema(beanValidation())
                .onSubmit(Login::name)
                .submit()
                .exceptionally(invalid -> null)
                .get();
        Main.expect("Name yourself", name.error().get());
    }
}
