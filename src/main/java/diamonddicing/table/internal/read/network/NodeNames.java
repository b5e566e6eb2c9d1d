package diamonddicing.table.internal.read.network;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.store.TableWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What each node is called. Names never merge nodes: where several share one, each has its id added. */
final class NodeNames {
    private static final int BYTES_PER_NODE = 200;

    private final String file;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private long bytes;
    private boolean anyNamed;
    private long shared;

    NodeNames(String file) {
        this.file = file;
    }

    void add(String id, String label) {
        String name = FieldText.clean(label);
        anyNamed |= !name.isEmpty() && !name.equals(id);
        bytes += BYTES_PER_NODE + 2L * (id.length() + name.length());
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new InputException(file + " has more than " + Limits.count(names.size(), "node")
                    + ", the limit in this much memory. Save it as an edge list, which may be of any size.");
        }
        names.putIfAbsent(id, name.isEmpty() ? id : name);
    }

    /** No node may be added afterwards. */
    void settle() {
        if (!anyNamed) {
            names.clear();
        }
        names.values().forEach(name -> uses.merge(name, 1, Integer::sum));
        names.replaceAll((id, name) -> uses.getOrDefault(name, 0) > 1 ? setApart(name, id) : name);
    }

    private String setApart(String name, String id) {
        shared++;
        String longer = name;
        do {
            longer += " (" + id + ")";
        } while (uses.putIfAbsent(longer, 1) != null);
        return longer;
    }

    String of(String id) {
        String name = names.get(id);
        return name != null ? name : uses.containsKey(id) ? names.computeIfAbsent(id, own -> setApart(own, own)) : id;
    }

    void describe(TableWriter table) {
        if (shared > 0) {
            table.addDecision("Nodes that share a name have their ids added, in brackets: there are "
                    + Limits.number(shared) + ".");
        }
    }
}
