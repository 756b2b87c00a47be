package org.hullbound.cli.internal.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.hullbound.cli.internal.text.Text;

/** Renders the precompiled templates. */
final class Templates {
    private Templates() {}

    static String page(Page page) {
        return render("page.jte", Map.of("page", page, "style", resource("page.css") + resource("chart.css")));
    }

    static String image(Chart chart) {
        return render("image.jte", Map.of("plot", new Plot(chart), "style", resource("chart.css")));
    }

    private static String render(String template, Map<String, Object> parameters) {
        StringOutput output = new StringOutput();
        String templates = Templates.class.getPackageName() + ".templates";
        TemplateEngine.createPrecompiled(null, ContentType.Html, Templates.class.getClassLoader(), templates)
                .render(template, parameters, output);
        // Control characters are not allowed in XML, even escaped.
        return Text.printable(output.toString().replace("\r", "").strip()) + "\n";
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
