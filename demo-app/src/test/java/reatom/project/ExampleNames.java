package reatom.project;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import reatom.core.Atom;
import reatom.core.async.AsyncAction;
import reatom.core.persist.Storage;
import reatom.core.query.SortKey;

/** The types and variables that every Javadoc example may use without declaring them. An example may redeclare any. */
abstract class ExampleNames {
    record Address(String street, String city) {}

    record Customer(long id, String name, Address address) {}

    record Line(long id, String product, int count, BigDecimal amount) {}

    record Invoice(long id, String customer, LocalDate issued, List<Line> lines) {}

    record Order(long id, String name, long euros) {}

    record Todo(long id, String title, boolean done) {}

    record Filter(String text, List<SortKey> sort) {}

    interface Store {
        int count(Filter filter);

        List<Invoice> page(Filter filter, int offset, int limit);

        Invoice save(Invoice invoice);

        List<Customer> findCustomers(String text);
    }

    Store store;
    Storage storage;
    Customer customer;

    Atom<String> search;
    Atom<List<SortKey>> sort;
    Atom<List<Order>> orders;
    Atom<List<Todo>> todos;
    AsyncAction<Invoice, Invoice> save;

    Stage stage;
    TableView<Invoice> table;
    TextField nameInput;
    Label label;
    Button saveButton;
    Node spinner;
}
