package com.example.app;

import java.util.List;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import org.hullbound.runtime.guice.HullboundModule;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Guice.createInjector(new HullboundModule(), new PlannerModule())
                .getInstance(Planner.class)
                .plan(15);
    }

    private static final class PlannerModule extends AbstractModule {
        @Override
        protected void configure() {
            bind(Priorities.class).toInstance(new Priorities(List.of("old_boiler", "main_boiler", "spare_boiler")));
            HullboundModule.addBranchingRule(binder()).to(PriorityRule.class);
        }
    }
}
