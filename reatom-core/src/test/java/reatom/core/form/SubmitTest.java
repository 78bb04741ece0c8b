package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;
import static reatom.core.async.Async.sleep;
import static reatom.core.form.FieldError.Source.SERVER;
import static reatom.core.form.FieldError.Source.VALIDATION;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.minLength;
import static reatom.core.form.Forms.required;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Disposable;

class SubmitTest extends FormTestBase {
    record Account(String name, int age) {}

    private final Field<String> name = field("ann", "name").validate(required());
    private final Field<Integer> age = field(30, "age");
    private final FormBuilder<Account> plan =
            form("account", name, age).values(() -> new Account(name.get(), age.get()));

    private Account slowSave(Account account) {
        sleep(SECOND);
        log.add(account);
        return account;
    }

    @Test
    void validatesThenHandlesThenKeepsTheResult() {
        Form<Account, Account> form = plan.onSubmit(this::slowSave);
        CompletableFuture<Account> saved = submit(form);
        assertThat(form.submitting().get()).isTrue();
        assertThat(form.submitted().get()).isFalse();
        clock.advance(SECOND);
        assertThat(saved).isCompletedWithValue(new Account("ann", 30));
        assertThat(form.result().get()).isEqualTo(new Account("ann", 30));
        assertThat(form.submitting().get()).isFalse();
        assertThat(form.submitted().get()).isTrue();
        assertThat(form.submit(account -> new Account("draft", account.age()))
                        .join()
                        .name())
                .isEqualTo("draft");
    }

    @Test
    void anInvalidFormSkipsTheHandlerAndAsksForTheFocusEachTime() {
        Form<Account, Account> form = plan.onSubmit(this::slowSave);
        form.submitting().subscribe(log::add);
        age.focusRequest().subscribe(call -> log.add("focus"));
        age.text().set("3o");
        assertThat(form.firstInvalid().get()).isNull();
        assertRefused(form, "Enter only a number, with nothing after it");
        form.clearErrors();
        assertRefused(form, "Enter only a number, with nothing after it");
        assertThat(form.firstInvalid().get()).isSameAs(age);
        assertThat(log).containsExactly(false, "focus", "focus");
    }

    @Test
    void aDisabledFieldDoesNotBlockButALaterItemDoes() {
        FieldArray<String, Field<String>> tags =
                fieldArray(List.of(), tag -> field(tag).validate(minLength(1)));
        Form<?, String> form = form(name, tags).onSubmit(values -> "sent");
        name.set("");
        name.disabled().set(true);
        assertThat(submit(form)).isCompletedWithValue("sent");
        tags.add("");
        assertRefused(form, "Use at least 1 characters");
    }

    @Test
    void aValueThatChangesDuringValidationIsValidatedAgain() {
        name.validateAsync(this::slowCheck);
        CompletableFuture<?> saved = submit(plan.onSubmitVoid(log::add));
        clock.advance(SECOND.dividedBy(2));
        name.set("taken");
        clock.advance(SECOND);
        assertThatThrownBy(saved::join).hasRootCauseMessage("Taken");
        assertThat(log).containsExactly("checked taken");
    }

    @Test
    void aChangeInTheSameBatchAsTheSubmitIsValidated() {
        Form<Account, Void> form = plan.onSubmitVoid(log::add);
        check(form);
        CompletableFuture<?> saved = batch(() -> {
            CompletableFuture<?> started = form.submit();
            name.set("");
            return started;
        });
        assertThatThrownBy(saved::join).hasRootCauseMessage("Required");
        assertThat(log).isEmpty();
    }

    @Test
    void theHandlerGetsTheValuesThatTheLastCheckSaw() {
        Form<Account, Void> form =
                plan.validateBeforeSubmit(account -> slowCheck(account.name())).onSubmitVoid(log::add);
        CompletableFuture<?> saved = submit(form);
        name.set("taken");
        clock.advance(SECOND);
        assertThat(saved).isCompleted();
        assertThat(log).containsExactly("checked ann", new Account("ann", 30));
        assertThat(submit(form)).isNotDone();
        clock.advance(SECOND);
        assertThat(form.errors().get()).containsExactly(new FieldError(form, VALIDATION, "Taken"));
    }

    @Test
    void randomEditsNeverGetAnInvalidValueThrough() {
        name.validateAsync(this::slowCheck).validateOnBlur();
        age.validate(years -> years < name.get().length() ? "Too young" : null);
        List<Account> sent = new CopyOnWriteArrayList<>();
        Form<Account, Void> form = plan.onSubmitVoid(sent::add);
        Random random = new Random(1);
        List<Runnable> steps = List.of(
                () -> name.set(List.of("", "bo", "ann", "taken").get(random.nextInt(4))),
                () -> age.text().set(List.of("2", "9", "40", "x").get(random.nextInt(4))),
                name::focusOut,
                form::clearErrors,
                () -> log.add(form.submit()),
                () -> log.add(form.submit()),
                form::markClean,
                () -> (random.nextInt(4) == 0 ? form : age).reset());
        for (int i = 0; i < 600; i++) {
            batch(() -> random.ints(random.nextInt(3), 0, steps.size())
                    .forEach(step -> steps.get(step).run()));
            clock.advance(SECOND.dividedBy(2));
        }
        assertThat(sent).hasSizeGreaterThan(10).allSatisfy(account -> {
            assertThat(account.name()).isIn("bo", "ann");
            assertThat(account.age()).isGreaterThanOrEqualTo(account.name().length());
        });
    }

    @Test
    void pendingEditsAreCommittedFirst() {
        Form<Account, Integer> form = plan.onSubmit(Account::age);
        Disposable binding = effect(() -> age.onCommitEdits(() -> age.text().set("42")));
        assertThat(submit(form)).isCompletedWithValue(42);
        binding.dispose();
        age.set(1);
        assertThat(submit(form)).isCompletedWithValue(1);
    }

    @Test
    void theLastSubmitWins() {
        Form<Account, Account> form = plan.onSubmit(this::slowSave);
        CompletableFuture<Account> first = submit(form);
        name.set("bo");
        CompletableFuture<Account> second = submit(form);
        clock.advance(SECOND);
        assertThat(first).isCancelled();
        assertThat(log).containsExactly(second.join());
    }

    @Test
    void aFailureStaysUntilASuccess() {
        Form<Account, Account> form = plan.onSubmit(this::slowSave);
        IOException offline = new IOException("Offline");
        assertThatThrownBy(form.submit(account -> {
                    throw offline;
                })::join)
                .hasCause(offline);
        assertThat(submit(form)).isNotDone();
        assertThat(form.submitError().get()).isSameAs(offline);
        clock.advance(SECOND);
        assertThat(form.submitError().get()).isNull();
    }

    @Test
    void resetForgetsTheLastSubmitAndAbortsARunningOne() {
        Form<Account, Account> form = plan.onSubmit(this::slowSave);
        form.submit(account -> account).join();
        CompletableFuture<Account> running = submit(form);
        form.reset();
        clock.advance(SECOND);
        assertThat(running).isCancelled();
        assertThat(log).isEmpty();
        assertThat(form.result().get()).isNull();
        assertThat(List.of(form.submitted(), form.submitting())).noneMatch(Supplier::get);
    }

    @Test
    void resetOnSubmitKeepsTheOutcome() {
        Form<Account, String> form = plan.resetOnSubmit().onSubmit(Account::name);
        name.set("bo");
        assertThat(submit(form)).isCompletedWithValue("bo");
        assertThat(name.get()).isEqualTo("ann");
        assertThat(form.result().get()).isEqualTo("bo");
        assertThat(form.submitted().get()).isTrue();
    }

    @Test
    void serverErrorsLandOnFieldsAndDoNotBlockTheNextSubmit() {
        Form<Account, String> form = plan.serverErrors(
                        IOException.class, error -> Map.of("age", "Too old", "plan", "Expired"))
                .onSubmit(account -> {
                    throw new IOException("422");
                });
        assertThat(submit(form)).isCompletedExceptionally();
        assertThat(form.errors().get())
                .containsExactly(new FieldError(age, SERVER, "Too old"), new FieldError(form, SERVER, "Expired"));
        assertThat(form.ownError().get()).isEqualTo("Expired");
        assertThat(form.firstInvalid().get()).isSameAs(age);
        assertThat(form.submit(Account::name).join()).isEqualTo("ann");
        assertThat(form.errors().get()).isEmpty();
    }

    @Test
    void aServerErrorAboutAReplacedValueIsNotShown() {
        Form<Account, Void> form = plan.onSubmitVoid(account -> {
            sleep(SECOND);
            throw new InvalidFormException(name, "Taken");
        });
        assertThat(submit(form)).isNotDone();
        name.set("bo");
        clock.advance(SECOND);
        assertThat(name.error().get()).isNull();
        assertThat(submit(form)).isNotDone();
        clock.advance(SECOND);
        assertThat(name.error().get()).isEqualTo("Taken");
    }

    @Test
    void aServerErrorFollowsAnItemThatMoved() {
        FieldArray<String, Field<String>> tags = fieldArray(List.of("a", "b"), "tags");
        Field<String> second = tags.items().get().get(1);
        assertThat(submit(form(tags).onSubmitVoid(values -> {
                    sleep(SECOND);
                    throw new InvalidFormException(Map.of("/tags/1", "Banned"));
                })))
                .isNotDone();
        tags.move(second, 0);
        clock.advance(SECOND);
        assertThat(tags.errors().get()).containsExactly(new FieldError(second, SERVER, "Banned"));
    }

    @Test
    void valuesThatCannotBeMadeFailTheSubmit() {
        Form<Integer, Void> form =
                form(name).values(() -> Integer.valueOf(name.get())).onSubmitVoid(log::add);
        assertThatThrownBy(submit(form)::join).hasCauseInstanceOf(NumberFormatException.class);
        assertThat(form.submitting().get()).isFalse();
    }

    @Test
    void resetClearsAFailure() {
        Form<Account, Void> form = plan.onSubmitVoid(log::add);
        name.set("");
        assertRefused(form, "Required");
        assertThat(form.submitError().get()).isInstanceOf(InvalidFormException.class);
        form.reset();
        assertThat(form.submitError().get()).isNull();
        assertThat(form.firstInvalid().get()).isNull();
    }

    @Test
    void aFailureOfTheHandlerIsNoErrorOfAField() {
        Form<Account, Void> form = plan.onSubmitVoid(account -> {
            throw new IOException("Offline");
        });
        assertThat(submit(form)).isCompletedExceptionally();
        assertThat(form.submitError().get()).hasMessage("Offline");
        assertThat(form.errors().get()).isEmpty();
    }
}
