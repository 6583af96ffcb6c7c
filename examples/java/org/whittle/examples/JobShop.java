package org.whittle.examples;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.or;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.Objective;
import org.whittle.solver.Solver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;

/**
 * Schedules jobs to the shortest makespan. Each job is a sequence of tasks, and each machine does one task at a time.
 * Among the shortest schedules, it takes one in which the tasks start earliest.
 */
public final class JobShop {
    public record Task(String machine, int minutes) {}

    /** A task with its place in the schedule. */
    public record Slot(int job, Task task, int start) {
        public int end() {
            return start + task.minutes;
        }
    }

    public static final List<List<Task>> JOBS = List.of(
            List.of(new Task("saw", 3), new Task("drill", 2), new Task("paint", 2)),
            List.of(new Task("saw", 2), new Task("paint", 1), new Task("drill", 4)),
            List.of(new Task("drill", 4), new Task("paint", 3)));

    private record Planned(int job, Task task, Term start) {
        Term end() {
            return add(start, integer(task.minutes));
        }
    }

    private JobShop() {}

    public static List<Slot> schedule(List<List<Task>> jobs) {
        Solver solver = Solver.create();
        Term makespan = constant("makespan", Sort.INT);
        List<Planned> plan = new ArrayList<>();
        for (int job = 0; job < jobs.size(); job++) {
            Term ready = integer(0);
            for (Task task : jobs.get(job)) {
                Planned next = new Planned(job, task, constant("start_" + plan.size(), Sort.INT));
                solver.add(le(ready, next.start));
                for (Planned other : plan) {
                    if (other.task.machine.equals(task.machine)) {
                        solver.add(or(le(other.end(), next.start), le(next.end(), other.start)));
                    }
                }
                plan.add(next);
                ready = next.end();
            }
            solver.add(le(ready, makespan));
        }
        solver.addObjective(Objective.minimize(makespan));
        solver.addObjective(
                Objective.minimize(add(plan.stream().map(Planned::start).toList())));
        Model best = solver.optimize().model().get();
        return plan.stream()
                .map(planned -> new Slot(
                        planned.job, planned.task, best.integer(planned.start).intValueExact()))
                .toList();
    }

    public static void main(String[] arguments) {
        for (Slot slot : schedule(JOBS)) {
            System.out.println(
                    "job " + slot.job + " has the " + slot.task.machine + " from " + slot.start + " to " + slot.end());
        }
    }
}
