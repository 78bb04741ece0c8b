package reatom.core.route;

import java.util.ArrayList;
import java.util.List;

/** The visited addresses, oldest first, and the current one's index. No two neighbours are equal. */
record VisitedAddresses(List<Address> entries, int index) {
    static final int LIMIT = 100;
    static final VisitedAddresses START = new VisitedAddresses(List.of(Address.ROOT), 0);

    Address current() {
        return entries.get(index);
    }

    boolean canMove(int steps) {
        return index + steps >= 0 && index + steps < entries.size();
    }

    VisitedAddresses move(int steps) {
        return canMove(steps) ? new VisitedAddresses(entries, index + steps) : this;
    }

    VisitedAddresses visit(Address address, boolean replace) {
        if (address.equals(current())) {
            return this;
        }
        return replace ? replace(address) : push(address);
    }

    private VisitedAddresses push(Address address) {
        List<Address> kept = new ArrayList<>(entries.subList(Math.max(0, index + 2 - LIMIT), index + 1));
        kept.add(address);
        return new VisitedAddresses(List.copyOf(kept), kept.size() - 1);
    }

    // An equal neighbour is merged, or else a redirect would leave a step back that changes nothing.
    private VisitedAddresses replace(Address address) {
        int from = canMove(-1) && entries.get(index - 1).equals(address) ? index - 1 : index;
        int to = canMove(1) && entries.get(index + 1).equals(address) ? index + 1 : index;
        List<Address> kept = new ArrayList<>(entries);
        kept.subList(from, to + 1).clear();
        kept.add(from, address);
        return new VisitedAddresses(List.copyOf(kept), from);
    }
}
