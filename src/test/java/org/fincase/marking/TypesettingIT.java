package org.fincase.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fincase.exercise.Step;
import org.fincase.exercise.Variant;
import org.fincase.testing.Tabs;
import org.fincase.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class TypesettingIT {
    @RegisterExtension
    final Tabs tabs = new Tabs();

    @Test
    void katexAcceptsEveryLineOfEveryBundledSolution() throws IOException {
        Set<String> lines = new LinkedHashSet<>();
        for (Variant variant : Bundled.VARIANTS) {
            for (Step step : Bundled.automatic(variant)) {
                for (Lang lang : Lang.values()) {
                    WorkedSolution solution = WorkedSolution.of(variant, step.id(), lang);
                    solution.terms().forEach(term -> lines.add(term.tex()));
                    solution.calculations().forEach(calculation -> lines.addAll(calculation.lines()));
                }
            }
        }
        assertThat(lines).hasSizeGreaterThan(1000);
        String broken = "\\frac{1}{";
        lines.add(broken);

        Page page = tabs.desktop("en");
        String katex = new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/resources/webjars/katex/*/dist/katex.min.js")[0].getContentAsString(
                        UTF_8);
        page.setContent("<!doctype html><title>TeX</title>");
        page.addScriptTag(new Page.AddScriptTagOptions().setContent(katex));
        Object refused = page.evaluate("""
                lines => lines.split('\\n').filter(tex => {
                    try { return !katex.__parse(tex, {strict: false}); } catch (e) { return true; }
                })""", String.join("\n", lines));
        assertThat(refused).isEqualTo(List.of(broken));
    }
}
