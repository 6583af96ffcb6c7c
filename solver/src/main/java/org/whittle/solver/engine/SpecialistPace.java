package org.whittle.solver.engine;

/**
 * When an engine gives a {@link org.whittle.solver.backend.Specialist} its turns.
 *
 * @param headStart the work that the search does before the first
 * @param percent the work of a turn, for each hundred that the search has done since the last
 * @param advance what each turn gets besides, and the least that the search does between two
 */
public record SpecialistPace(long headStart, int percent, long advance) {
    /** A check that ends within some tenths of a second never loads the specialist. */
    public static final SpecialistPace ASIDE = new SpecialistPace(4_000_000, 30, 0);

    /** For a thread that is there to try something else. */
    public static final SpecialistPace FIRST = new SpecialistPace(0, 200, 2_000_000);

    public static final SpecialistPace NEVER = new SpecialistPace(Long.MAX_VALUE, 0, 0);
}
