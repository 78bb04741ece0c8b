package reatom.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.persist.MemoryStorage;
import reatom.core.persist.StoredRecord;
import reatom.javafx.testing.ReatomExtension;

/** Stores a JavaFX bean. It is tested here because only this module has both JavaFX and Jackson. */
@ExtendWith(ReatomExtension.class)
class StoredBeanTest {
    public static class Person {
        private final StringProperty name = new SimpleStringProperty(this, "name");
        private final IntegerProperty age = new SimpleIntegerProperty(this, "age");
        private final ObservableList<String> tags = FXCollections.observableArrayList();

        public String getName() {
            return name.get();
        }

        public void setName(String value) {
            name.set(value);
        }

        public IntegerProperty ageProperty() {
            return age;
        }

        public List<String> getTags() {
            return tags;
        }
    }

    final Person person = new Person();

    String save() {
        MemoryStorage storage = new MemoryStorage();
        atom(new Person()).extend(withPersist(storage, "person", Person.class)).set(person);
        return storage.read("person").orElseThrow().toJson();
    }

    @Test
    void aPropertyWithAGetterAndASetterComesBack() {
        person.setName("Ada");
        assertThat(StoredRecord.fromJson(save()).dataAs(Person.class).getName()).isEqualTo("Ada");
    }

    @Test
    void aPropertyWithNoGetterFailsTheSave() {
        person.ageProperty().set(36);
        assertThatThrownBy(this::save).hasMessageContaining("Person.age");
    }

    @Test
    void anObservableListWithNoSetterFailsTheSave() {
        person.getTags().add("a");
        assertThatThrownBy(this::save).hasMessageContaining("Person.tags");
    }
}
