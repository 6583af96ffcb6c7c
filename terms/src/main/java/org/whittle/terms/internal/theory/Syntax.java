package org.whittle.terms.internal.theory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.terms.internal.theory.Op.Shape;

/** How an operator is written. It is put together where the operator is declared, and does not change afterwards. */
public final class Syntax {
    /** The index count of a family whose members have one number or more. */
    public static final int SOME = -1;

    private final String name;
    private final Shape shape;
    private String nameInZ3;
    private List<String> otherNames = List.of();
    private Map<Peer, String> namesForPeers = Map.of();
    private boolean commutative;
    private boolean mixesNumbers;
    private boolean ascribed;
    private boolean extension;
    private int indexCount;
    private int id;

    private Syntax(String name, Shape shape) {
        this.name = name;
        this.nameInZ3 = name;
        this.shape = shape;
    }

    public static Syntax of(String name, Shape shape) {
        return new Syntax(name, shape);
    }

    public static Syntax unary(String name) {
        return of(name, Shape.UNARY);
    }

    public static Syntax binary(String name) {
        return of(name, Shape.BINARY);
    }

    public static Syntax associative(String name) {
        return of(name, Shape.ASSOCIATIVE);
    }

    public static Syntax leftFold(String name) {
        return of(name, Shape.LEFT_FOLD);
    }

    public static Syntax chain(String name) {
        return of(name, Shape.CHAIN);
    }

    public Syntax commutative() {
        commutative = true;
        return this;
    }

    /** If one argument is a real, the integers among the others are converted. */
    public Syntax mixingNumbers() {
        mixesNumbers = true;
        return this;
    }

    /** It is written {@code (_ name index...)}, and its members are {@link Indexed}. */
    public Syntax indexed(int count) {
        indexCount = count;
        return this;
    }

    /** It is written {@code (as name sort)}, and its members are {@link Sorted}. */
    public Syntax ascribed() {
        ascribed = true;
        return this;
    }

    /** Other solvers lack it. */
    public Syntax extension() {
        extension = true;
        return this;
    }

    /** Names that are read, and never printed. */
    public Syntax also(String... names) {
        otherNames = List.of(names);
        return this;
    }

    public Syntax inZ3(String spelled) {
        nameInZ3 = spelled;
        return this;
    }

    /** The name that all versions of these solvers read, where some lack the standard's. */
    public Syntax sentAs(String older, Peer... peers) {
        namesForPeers = new HashMap<>(namesForPeers);
        for (Peer peer : peers) {
            namesForPeers.put(peer, older);
        }
        return this;
    }

    /** Ends the declaration, and gives the operator its number. */
    public Syntax declaring(Op op) {
        id = OpTable.add(op);
        return this;
    }

    int id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String name(Spelling spelling) {
        return spelling == Spelling.Z3 ? nameInZ3 : name;
    }

    public String name(Peer peer) {
        return namesForPeers.getOrDefault(peer, name(peer.spelling()));
    }

    public boolean dependsOnPeer() {
        return !namesForPeers.isEmpty() || !nameInZ3.equals(name);
    }

    public List<String> otherNames() {
        return otherNames;
    }

    public Shape shape() {
        return shape;
    }

    public boolean isCommutative() {
        return commutative;
    }

    public boolean mixesNumbers() {
        return mixesNumbers;
    }

    boolean isExtension() {
        return extension;
    }

    public boolean isAscribed() {
        return ascribed;
    }

    /** The number of indices, or {@link #SOME}. */
    public int indexCount() {
        return indexCount;
    }

    public boolean isFamily() {
        return ascribed || indexCount != 0 || shape == Shape.DECLARED || shape == Shape.BINDER;
    }
}
