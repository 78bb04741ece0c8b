/**
 * Forms with no JavaFX in them: typed fields, their validators, and a submit. Everything that a form knows is an
 * atom, and {@code ReatomFx.bindField} connects a field to a control.
 *
 * <!-- given: void subscribe(String name, String address) {} -->
 * <pre>{@code
 * Field<String> name = field("", "name").validate(required());
 * Field<String> address = field("", "address").validate(email());
 * record Reader(String name, String address) {}
 *
 * Form<Reader, Void> newsletter = form(name, address)
 *         .values(() -> new Reader(name.get(), address.get()))
 *         .onSubmitVoid(reader -> subscribe(reader.name(), reader.address()));
 * newsletter.submit();
 * }</pre>
 *
 * <p>Start at {@link reatom.core.form.Forms}, which creates fields and forms. To edit a record from a database, use a
 * {@link reatom.core.form.RecordEditor}.
 */
@NullMarked
package reatom.core.form;

import org.jspecify.annotations.NullMarked;
