package reatom.core.persist.json;

import java.io.Serial;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/** Restores a final field only if its getter shows it as it is. One that wraps the value, as a JavaFX property does, stays. */
final class FinalFields extends ValueDeserializerModifier {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public List<BeanPropertyDefinition> updateProperties(
            DeserializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyDefinition> properties) {
        List<BeanPropertyDefinition> restorable = new ArrayList<>(properties);
        restorable.removeIf(FinalFields::cannotBeRestored);
        return restorable;
    }

    private static boolean cannotBeRestored(BeanPropertyDefinition property) {
        if (property.hasSetter()
                || property.hasConstructorParameter()
                || !property.hasField()
                || property.isExplicitlyIncluded()
                || !Modifier.isFinal(property.getField().getModifiers())) {
            return false;
        }
        Class<?> held = property.getField().getRawType();
        return held.getName().startsWith("javafx.")
                || (property.hasGetter() && !property.getGetter().getRawType().isAssignableFrom(held));
    }
}
