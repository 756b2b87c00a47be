package org.hullbound.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hullbound.api.backend.Ability;
import org.hullbound.api.backend.LinearBackend;
import org.hullbound.api.backend.Workload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** One topic of the contract. It opens solvers, closes them after each test, and gives every skip its reason. */
abstract class ContractPart {
    final LinearBackend backend;
    private final List<Program> opened = new ArrayList<>();

    ContractPart(LinearBackend backend) {
        this.backend = backend;
    }

    static List<Workload> workloads() {
        return List.of(Workload.repeatedLps(), Workload.singleSolve(1, 0));
    }

    @BeforeEach
    void skipWhereUnavailable() {
        Optional<String> reason = backend.whyUnavailable();
        assumeTrue(reason.isEmpty(), reason.orElse(""));
    }

    @AfterEach
    void closeSolvers() {
        opened.forEach(Program::close);
    }

    final Program open(Workload workload) {
        Program program = new Program(backend.open(workload));
        opened.add(program);
        return program;
    }

    final Program openLp() {
        return open(Workload.repeatedLps());
    }

    final Program openMip() {
        assumeAbility(Ability.MIP);
        return open(Workload.singleSolve(1, 0));
    }

    final boolean can(Ability ability) {
        return backend.abilities().contains(ability);
    }

    final void assumeAbility(Ability ability) {
        assumeTrue(can(ability), backend.name() + " does not declare " + ability);
    }
}
