#include "core/brief/sources/slicings/slicing.h"

namespace rectiplan {

bool Slicing::holds(SliceIndex outer, SliceIndex inner) const {
    while (inner.valid() && inner != outer) {
        inner = nodes[inner].parent;
    }
    return inner.valid();
}

void Slicing::replace(SliceIndex old, SliceIndex heir) {
    const SliceIndex parent = nodes[heir].parent = nodes[old].parent;
    (parent.valid() ? nodes[parent].parts[nodes[parent].parts[1] == old ? 1 : 0] : root) = heir;
}

SliceIndex Slicing::join(SliceIndex low, SliceIndex high, Axis axis) {
    const SliceIndex cut = nodes.add({.parts = {low, high}, .axis = axis});
    nodes[low].parent = nodes[high].parent = cut;
    return cut;
}

void Slicing::hang(SliceIndex cut, SliceIndex guest, SliceIndex host, Heading side) {
    replace(host, cut);
    nodes[cut].axis = axisOf(side);
    nodes[cut].parts = side == forwardAlong(axisOf(side)) ? std::array{host, guest} : std::array{guest, host};
    nodes[host].parent = nodes[guest].parent = cut;
}

void Slicing::insert(SliceIndex guest, SliceIndex host, Heading side) {
    hang(nodes.add({}), guest, host, side);
}

SliceIndex Slicing::detach(SliceIndex node) {
    const SliceIndex cut = nodes[node].parent;
    replace(cut, nodes[cut].parts[nodes[cut].parts[0] == node ? 1 : 0]);
    return cut;
}

bool Slicing::regraft(SliceIndex guest, SliceIndex host, Heading side) {
    if (holds(guest, host) || host == nodes[guest].parent) {
        return false;
    }
    hang(detach(guest), guest, host, side);
    return true;
}

bool Slicing::exchange(SliceIndex a, SliceIndex b) {
    if (holds(a, b) || holds(b, a)) {
        return false;
    }
    const auto holderOf = [&](SliceIndex node) {
        return std::ranges::find(nodes[nodes[node].parent].parts, node);
    };
    std::iter_swap(holderOf(a), holderOf(b));
    std::swap(nodes[a].parent, nodes[b].parent);
    return true;
}

void Slicing::drop(SliceIndex unused) {
    if (const SliceIndex last = nodes.indices().back(); last != unused) {
        nodes[unused] = nodes[last];
        replace(last, unused);
        if (!nodes[unused].isPiece()) {
            nodes[nodes[unused].parts[0]].parent = nodes[nodes[unused].parts[1]].parent = unused;
        }
    }
    nodes.resize(nodes.size() - 1);
}

void Slicing::remove(SliceIndex piece) {
    const SliceIndex cut = detach(piece);
    drop(std::max(piece, cut));
    drop(std::min(piece, cut));
}

void Slicing::mirror(SliceIndex top, Axis axis) {
    if (SliceNode& node = nodes[top]; !node.isPiece()) {
        if (node.axis == axis) {
            std::swap(node.parts[0], node.parts[1]);
        }
        mirror(node.parts[0], axis);
        mirror(node.parts[1], axis);
    }
}

void Slicing::transpose(SliceIndex top) {
    if (SliceNode& node = nodes[top]; !node.isPiece()) {
        node.axis = otherAxis(node.axis);
        transpose(node.parts[0]);
        transpose(node.parts[1]);
    }
}

} // namespace rectiplan
