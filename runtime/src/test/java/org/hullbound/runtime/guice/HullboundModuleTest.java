package org.hullbound.runtime.guice;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import java.util.stream.Stream;
import org.hullbound.api.branching.BranchingNode;
import org.hullbound.api.branching.BranchingRule;
import org.hullbound.api.branching.Split;
import org.hullbound.api.solve.Solver;
import org.hullbound.runtime.Hullbound;
import org.hullbound.runtime.Plugins;
import org.junit.jupiter.api.Test;

class HullboundModuleTest {
    record Settings(String ruleName, String description) {}

    static final class ConfiguredRule implements BranchingRule {
        private final Settings settings;

        @Inject
        ConfiguredRule(Settings settings) {
            this.settings = settings;
        }

        @Override
        public String name() {
            return settings.ruleName();
        }

        @Override
        public String description() {
            return settings.description();
        }

        @Override
        public Split choose(BranchingNode node) {
            return node.candidates().get(0).split();
        }
    }

    private final Plugins discovered =
            Plugins.discover().withBranchingRule(new ConfiguredRule(new Settings("stock", "discovered")));

    @Test
    void bindsOneSolverWithTheDiscoveredPlugins() {
        Injector injector = Guice.createInjector(new HullboundModule(discovered));
        assertThat(injector.getInstance(Solver.class)).isSameAs(injector.getInstance(Hullbound.class));
        assertThat(injector.getInstance(Hullbound.class).plugins()).isSameAs(discovered);
    }

    @Test
    void anApplicationAddsAPluginWithItsOwnDependencies() {
        assertThat(rulesWith(new Settings("mine", "injected"))).contains("discovered", "injected");
    }

    @Test
    void anApplicationOverridesAPluginByName() {
        assertThat(rulesWith(new Settings("stock", "injected")))
                .contains("injected")
                .doesNotContain("discovered");
    }

    private Stream<String> rulesWith(Settings settings) {
        Injector injector = Guice.createInjector(new HullboundModule(discovered), binder -> {
            binder.bind(Settings.class).toInstance(settings);
            HullboundModule.addBranchingRule(binder).to(ConfiguredRule.class);
        });
        return injector.getInstance(Hullbound.class).plugins().branchingRules().stream()
                .map(BranchingRule::description);
    }
}
