package reatom.javafx.quirk;

import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.util.StringConverter;
import javafx.util.converter.IntegerStringConverter;
import org.jspecify.annotations.Nullable;

/** Tells the objects that JavaFX made from those of an application, by the names of their classes. */
public final class StockClasses {
    private StockClasses() {}

    /** Whether the class of {@code object} is one of JavaFX's controls, or is nested in one. */
    public static boolean isControl(Object object) {
        return object.getClass().getPackageName().equals(Control.class.getPackageName());
    }

    /** Whether {@code type} belongs to JavaFX's scene graph. */
    static boolean isOfJavaFx(Class<?> type) {
        return type.getName().startsWith("javafx.scene.") || type.getName().startsWith("com.sun.javafx.");
    }

    /** Whether {@code box} has no converter but the one that it starts with. */
    public static boolean isDefaultConverter(ComboBox<?> box) {
        return box.getConverter() == null || isControl(box.getConverter());
    }

    /** Whether {@code converter} is what a spinner's value factory starts with. */
    public static boolean isDefaultConverter(@Nullable StringConverter<?> converter) {
        return converter == null || converter.getClass() == IntegerStringConverter.class || isControl(converter);
    }

    /** Whether {@code listener} follows one step of an FXML expression such as {@code ${controller.name}}. */
    public static boolean isOfFxmlExpression(Object listener) {
        return listener.getClass().getName().startsWith("com.sun.javafx.fxml.");
    }
}
