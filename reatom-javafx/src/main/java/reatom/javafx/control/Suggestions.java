package reatom.javafx.control;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.withAbort;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.async.AsyncAction;
import reatom.core.async.Work;
import reatom.core.draft.SearchTextException;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.quirk.SkinParts;

/**
 * Searches for the text that the user types into a combo box, and opens its popup on the answer. The text and the value belong to
 * the box's {@link TextAndValueBinding}, which says what the user has typed and picked.
 *
 * @param <T> the type of the items
 */
public final class Suggestions<T> {
    private static final Duration PAUSE = Duration.ofMillis(250);

    private final Context context = FxThread.install();
    private final ComboBox<T> box;
    private final Atom<List<T>> items = atom(List.of(), "_suggestions");
    private final AsyncAction<String, List<T>> search;

    /** Whether an answer may open the popup: the user has typed, and has neither picked nor gone since. */
    private boolean wanted;

    private int rowsShown;

    private Suggestions(ComboBox<T> box, Work<String, ? extends List<T>> find) {
        this.box = box;
        search = asyncAction(
                text -> {
                    sleep(PAUSE);
                    return List.copyOf(requireNonNull(find.apply(text), "The search for suggestions returned null"));
                },
                "suggestions");
        search.extend(withAbort());
    }

    /** Makes {@code box} search with {@code find}, in place of an earlier search. Returns the items to give it. */
    public static <T> Supplier<List<T>> bind(ComboBox<T> box, Work<String, ? extends List<T>> find) {
        Suggestions<T> suggestions = new Suggestions<T>(box, requireNonNull(find, "find"));
        var unused = BindingCleanup.claim(box, Suggestions.class, suggestions::connect);
        box.setEditable(true);
        of(box).set(suggestions);
        if (suggestions.binding() == null) {
            // Only a bound box keeps its text while its items change. A later binding replaces this one.
            unused = Controls.<T>of(box).bind(atom(box.getValue(), "_suggested"));
        }
        return suggestions.items;
    }

    /** Returns the property that holds the suggestions of {@code box}, once it has any. */
    @SuppressWarnings("unchecked") // Only this method puts a value under the key.
    static ObjectProperty<@Nullable Suggestions<?>> of(ComboBox<?> box) {
        return (ObjectProperty<@Nullable Suggestions<?>>)
                box.getProperties().computeIfAbsent(Suggestions.class, key -> new SimpleObjectProperty<>());
    }

    /** Returns {@code format} with its errors held back until the user leaves, since any text may be the start of a name. */
    static <V extends @Nullable Object> TextFormat<V> patient(TextFormat<V> format) {
        return new TextFormat<V>() {
            @Override
            public String format(@Nullable V value) {
                return format.format(value);
            }

            @Override
            public V parse(String text) {
                try {
                    return format.parse(text);
                } catch (IllegalArgumentException refusal) {
                    throw new SearchTextException(refusal.getMessage());
                }
            }
        };
    }

    void typed(String text) {
        wanted = !text.isBlank();
        if (wanted) {
            var unused = search.call(text.strip());
        } else {
            search.abort();
        }
        // The editor is in the middle of its change.
        FxThread.later(() -> {
            Contexts.run(context, this::narrow);
            fitPopup(false);
        });
    }

    void picked() {
        wanted = false;
        search.abort();
    }

    /** A search goes on, since its answer may hold the name that was typed. */
    void committed() {
        wanted = false;
    }

    private void connect(BindingCleanup cleanup) {
        cleanup.add(Lifetime.of(box).whileShowing(() -> {
            search.onFulfill(this::answered);
            search.onReject((failure, text) -> {
                answered(List.of(), text);
                context.report(failure);
            });
            onCleanup(this::picked);
        }));
        cleanup.filter(box, KeyEvent.KEY_PRESSED, event -> wanted &= event.getCode() != KeyCode.ESCAPE);
        cleanup.onChange(box.focusVisibleProperty(), () -> {
            if (box.isFocusVisible()) {
                // As in a text field, what is typed after Tab replaces the text.
                FxThread.later(box.getEditor()::selectAll);
            }
        });
        BindingCleanup popup = new BindingCleanup();
        cleanup.add(popup);
        cleanup.filter(box, ComboBoxBase.ON_SHOWING, event -> {
            rowsShown = Math.min(box.getItems().size(), box.getVisibleRowCount());
            popup.dispose();
            SkinParts.popupList(box)
                    .ifPresent(list -> popup.filter(list, KeyEvent.KEY_PRESSED, key -> pressedIn(list, key)));
            if (box.getItems().isEmpty()) {
                // The user has opened the list with its arrow.
                wanted = true;
                Contexts.run(context, () -> {
                    var unused = search.call(text());
                });
            }
        });
    }

    private void pressedIn(ListView<?> list, KeyEvent event) {
        TextAndValueBinding<T> binding = binding();
        if (event.getCode() == KeyCode.SPACE) {
            // The list would close, and names have spaces. The character is typed all the same.
            event.consume();
        } else if (event.getCode() == KeyCode.DOWN) {
            startAboveFirstRow(list);
        } else if (event.getCode() == KeyCode.ESCAPE) {
            wanted = false;
        } else if (event.getCode() == KeyCode.ENTER && binding != null) {
            wanted = false;
            int index =
                    box.getItems().size() == 1 ? 0 : list.getSelectionModel().getSelectedIndex();
            if (index >= 0) {
                binding.pickIfRefused(box.getItems().get(index));
            }
        }
    }

    private void answered(List<T> found, String text) {
        if (text.equals(text())) {
            items.set(found);
            FxThread.later(() -> {
                TextAndValueBinding<T> binding = binding();
                if (binding != null && text.equals(text())) {
                    binding.readAgain();
                }
                fitPopup(wanted);
            });
        }
    }

    /** Until the next answer, only those items stay whose names hold the new text. */
    private void narrow() {
        String text = text().toLowerCase(Locale.ROOT);
        items.set(items.get().stream()
                .filter(item -> !text.isEmpty()
                        && box.getConverter()
                                .toString(item)
                                .toLowerCase(Locale.ROOT)
                                .contains(text))
                .toList());
    }

    /** An open popup keeps its height, so it is opened anew for another number of rows. */
    private void fitPopup(boolean mayOpen) {
        int rows = Math.min(box.getItems().size(), box.getVisibleRowCount());
        boolean open = box.isShowing()
                || (mayOpen && box.getScene() != null && box.getScene().getFocusOwner() == box);
        if (rows == 0 || rows != rowsShown) {
            box.hide();
        }
        if (rows > 0 && open) {
            box.show();
            SkinParts.popupList(box).ifPresent(list -> {
                // The height of rows is known only once they are laid out.
                list.layout();
                list.requestLayout();
                list.autosize();
                startAboveFirstRow(list);
            });
        }
    }

    /** A list puts its focus on the first row without selecting it, and the down arrow would then skip that row. */
    private static void startAboveFirstRow(ListView<?> list) {
        if (list.getSelectionModel().isEmpty()) {
            list.getFocusModel().focus(-1);
        }
    }

    private String text() {
        String text = box.getEditor().getText();
        return text == null ? "" : text.strip();
    }

    private @Nullable TextAndValueBinding<T> binding() {
        return box.getConverter() instanceof TextAndValueBinding<T> binding ? binding : null;
    }
}
