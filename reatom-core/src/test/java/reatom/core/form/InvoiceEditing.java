package reatom.core.form;

import static reatom.core.async.Async.sleep;
import static reatom.core.form.Forms.editorOf;
import static reatom.core.form.Forms.required;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** An invoice editor over a store that takes a second, checks versions, trims text and gives lines their ids. */
final class InvoiceEditing {
    record Address(String city) {}

    record Line(int id, String product, int count) {}

    record Invoice(
            int id, int version, String title, Integer limit, Address address, List<String> tags, List<Line> lines) {
        Invoice titled(String other) {
            return new Invoice(id, version + 1, other, limit, address, tags, lines);
        }

        Invoice limited(Integer other) {
            return new Invoice(id, version + 1, title, other, address, tags, lines);
        }

        Invoice tagged(String... others) {
            return new Invoice(id, version + 1, title, limit, address, List.of(others), lines);
        }

        Invoice lined(Line... others) {
            return new Invoice(id, version + 1, title, limit, address, tags, List.of(others));
        }
    }

    record Row(Field<String> product, Field<Integer> count) {}

    static final Line TEA = new Line(1, "Tea", 1);
    static final Line JAM = new Line(2, "Jam", 2);
    static final Invoice FIRST = new Invoice(1, 1, "First", 7, new Address("Oslo"), List.of("a"), List.of(TEA, JAM));
    static final Invoice SECOND = new Invoice(2, 1, "Second", null, null, List.of(), List.of(new Line(3, "Oil", 3)));

    final Map<Integer, Invoice> stored = new ConcurrentHashMap<>(Map.of(1, FIRST, 2, SECOND));
    final List<Invoice> sent = new CopyOnWriteArrayList<>();
    final AtomicInteger ids = new AtomicInteger(100);
    volatile RuntimeException failure;

    /** Runs once a save has stored its record, and before it answers. */
    volatile Runnable beforeAnswer = () -> {};

    final RecordEditor<Invoice> editor = editorOf(FIRST, "invoice");
    final Field<String> title = editor.field(Invoice::title, "title").validate(required());
    final Field<Integer> limit = editor.field(Invoice::limit, "limit");
    final Field<String> city = editor.nested(Invoice::address, "address").field(Address::city, "city");
    final FieldArray<String, Field<String>> tags = editor.array(Invoice::tags, "tags");
    final FieldArray<Line, Row> lines = editor.array(
            Invoice::lines,
            "lines",
            line -> new Row(line.field(Line::product, "product"), line.field(Line::count, "count")),
            (row, was) -> new Line(was.id(), row.product().get(), row.count().get()),
            Line::id);
    final Form<Invoice, Invoice> form;

    InvoiceEditing(Consumer<FormBuilder<Invoice>> options) {
        form = editor.form(
                was -> new Invoice(
                        was.id(),
                        was.version(),
                        title.get(),
                        limit.get(),
                        city.get() == null ? null : new Address(city.get()),
                        tags.get(),
                        lines.get()),
                this::save,
                options);
    }

    Row row(int index) {
        return lines.items().get().get(index);
    }

    private Invoice save(Invoice invoice) {
        sent.add(invoice);
        sleep(Duration.ofSeconds(1));
        if (failure != null) {
            throw failure;
        }
        if (stored.get(invoice.id()).version() != invoice.version()) {
            throw new IllegalStateException("Stale");
        }
        Invoice result = invoice.lined(invoice.lines().stream()
                .map(line -> new Line(
                        line.id() != 0 ? line.id() : ids.incrementAndGet(),
                        line.product().strip(),
                        line.count()))
                .toArray(Line[]::new));
        result = new Invoice(
                result.id(),
                result.version(),
                result.title().strip(),
                result.limit(),
                result.address(),
                result.tags(),
                result.lines());
        stored.put(result.id(), result);
        beforeAnswer.run();
        return result;
    }
}
