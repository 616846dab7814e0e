package org.vaadin.addons.pagewise.internal.context;

import com.vaadin.flow.component.UI;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ContextSnapshotFactory;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleLocaleContext;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;

/** The thread-locals that are carried without any set-up. Each library has a class that only loads where it is present. */
final class KnownContexts {
    private static final boolean MICROMETER = isPresent("io.micrometer.context.ContextSnapshotFactory");
    private static final boolean SECURITY =
            isPresent("org.springframework.security.core.context.SecurityContextHolder");
    private static final boolean SPRING = isPresent("org.springframework.context.i18n.LocaleContextHolder");

    private KnownContexts() {}

    /** Adds what may decide whose rows are read. Without any of that, it returns the task itself. */
    static Runnable carryAuthority(Runnable task) {
        Runnable secured = SECURITY ? Security.carry(task) : task;
        return MICROMETER ? Micrometer.carry(secured) : secured;
    }

    static Runnable carryLocale(Runnable task, @Nullable UI ui) {
        return SPRING ? SpringLocale.carry(task, ui == null ? null : ui.getLocale()) : task;
    }

    private static boolean isPresent(String className) {
        try {
            Class.forName(className, false, KnownContexts.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static final class Micrometer {
        private static final ContextSnapshotFactory SNAPSHOTS =
                ContextSnapshotFactory.builder().clearMissing(true).build();

        static Runnable carry(Runnable task) {
            boolean anySet = ContextRegistry.getInstance().getThreadLocalAccessors().stream()
                    .anyMatch(accessor -> accessor.getValue() != null);
            return anySet ? SNAPSHOTS.captureAll().wrap(task) : task;
        }
    }

    private static final class Security {
        static Runnable carry(Runnable task) {
            // Not the request's context, which a logout empties in place.
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            if (user == null) {
                return task;
            }
            return () -> {
                SecurityContext former = SecurityContextHolder.getContext();
                SecurityContext carried = SecurityContextHolder.createEmptyContext();
                carried.setAuthentication(user);
                SecurityContextHolder.setContext(carried);
                try {
                    task.run();
                } finally {
                    if (former.getAuthentication() == null) {
                        SecurityContextHolder.clearContext();
                    } else {
                        SecurityContextHolder.setContext(former);
                    }
                }
            };
        }
    }

    private static final class SpringLocale {
        static Runnable carry(Runnable task, @Nullable Locale ofTheUi) {
            // A copy, as a request's own may look into that request when it is asked.
            LocaleContext carried = LocaleContextHolder.getLocaleContext() == null
                    ? new SimpleLocaleContext(ofTheUi)
                    : new SimpleTimeZoneAwareLocaleContext(
                            LocaleContextHolder.getLocale(), LocaleContextHolder.getTimeZone());
            return () -> {
                LocaleContext former = LocaleContextHolder.getLocaleContext();
                LocaleContextHolder.setLocaleContext(carried);
                try {
                    task.run();
                } finally {
                    LocaleContextHolder.setLocaleContext(former);
                }
            };
        }
    }
}
