package org.whittle.terms.model;

final class Universes {
    Value canonical(Value v) {
        return v;
    }
}
