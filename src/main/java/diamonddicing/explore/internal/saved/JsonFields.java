package diamonddicing.explore.internal.saved;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.table.Option;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;

/** A JSON object whose fields must be there and of the right type. Otherwise {@link IllegalArgumentException} says which. */
record JsonFields(JsonNode node) {
    boolean has(String name) {
        return node.has(name);
    }

    String text(String name) {
        return field(name, JsonNode::isTextual, "text").textValue();
    }

    long whole(String name) {
        return field(name, value -> value.isIntegralNumber() && value.canConvertToLong(), "a whole number")
                .longValue();
    }

    BigDecimal number(String name) {
        return field(name, JsonNode::isNumber, "a number").decimalValue();
    }

    boolean flag(String name) {
        return field(name, JsonNode::isBoolean, "true or false").booleanValue();
    }

    <E extends Enum<E>> E choice(String name, Class<E> type) {
        return new Option(name, text(name)).as(type);
    }

    JsonFields object(String name) {
        return new JsonFields(field(name, JsonNode::isObject, "an object"));
    }

    List<JsonFields> list(String name) {
        return field(name, JsonNode::isArray, "a list")
                .valueStream()
                .map(JsonFields::new)
                .toList();
    }

    /** This node as a list of texts. */
    List<String> texts() {
        if (!node.isArray() || !node.valueStream().allMatch(JsonNode::isTextual)) {
            throw new IllegalArgumentException("A typed table’s columns and rows should be lists of texts.");
        }
        return node.valueStream().map(JsonNode::textValue).toList();
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String kind) {
        if (!fits.test(node.path(name))) {
            throw new IllegalArgumentException("“" + name + "” should be " + kind + ".");
        }
        return node.path(name);
    }
}
