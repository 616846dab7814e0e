package org.vaadin.addons.pagewise.support;

import java.util.List;
import org.openqa.selenium.chrome.ChromeDriver;

/** Runs axe's accessibility rules on the page. */
public final class Axe {
    private Axe() {}

    @SuppressWarnings("unchecked")
    public static List<String> violations(ChromeDriver driver, String selector) {
        if (!Boolean.TRUE.equals(driver.executeScript("return 'axe' in window"))) {
            driver.executeScript(Fixtures.resourceText("/axe.min.js"));
        }
        return (List<String>) driver.executeAsyncScript("""
                const [within, done] = arguments;
                Promise.allSettled(document.getAnimations().filter(a => a instanceof CSSTransition).map(a => a.finished))
                    .then(() => axe.run(within, {rules: {'target-size': {enabled: true}}}))
                    .then(result => done(result.violations.flatMap(v => v.nodes.map(n => `${v.id}: ${n.html} ${n.failureSummary}`))),
                        error => done([String(error)]));
                """, selector);
    }
}
