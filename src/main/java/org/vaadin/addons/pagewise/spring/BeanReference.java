package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;

/** A bean that is serialized as its name, and looked up again in the running application. */
final class BeanReference<B> implements SerializableSupplier<B> {
    /** Deserialization has no other way to reach a context; Spring keeps a like registry for its own proxies. */
    private static final Map<UUID, ApplicationContext> RUNNING = new ConcurrentHashMap<>();

    private final String typeName;
    private @Nullable UUID contextRun;
    private @Nullable String contextId;
    private @Nullable String beanName;

    /** Whether another application had the same id and bean name, so that after a restart nothing tells them apart. */
    private boolean ambiguous;

    private transient volatile @Nullable B bean;

    BeanReference(B bean) {
        this.bean = bean;
        typeName = bean.getClass().getName();
        Class<?> type = Proxy.isProxyClass(bean.getClass())
                ? bean.getClass().getInterfaces()[0]
                : ClassUtils.getUserClass(bean);
        for (Map.Entry<UUID, ApplicationContext> running : RUNNING.entrySet()) {
            ApplicationContext context = running.getValue();
            for (String name : context.getBeanNamesForType(type, false, false)) {
                if (context.getBean(name) == bean) {
                    contextRun = running.getKey();
                    contextId = context.getId();
                    beanName = name;
                    ambiguous = namesakes().size() > 1;
                    return;
                }
            }
        }
    }

    /** Makes a context's beans available until the result is closed. */
    static AutoCloseable register(ApplicationContext context) {
        UUID run = UUID.randomUUID();
        RUNNING.put(run, context);
        return () -> RUNNING.remove(run);
    }

    @Override
    @SuppressWarnings("unchecked")
    public B get() {
        B found = bean;
        if (found == null) {
            found = (B) context().getBean(requireNonNull(beanName));
            bean = found;
        }
        return found;
    }

    private ApplicationContext context() {
        ApplicationContext own = RUNNING.get(contextRun);
        if (own != null) {
            return own;
        }
        List<ApplicationContext> namesakes = namesakes();
        if (namesakes.isEmpty()) {
            throw new IllegalStateException(
                    "No running application '" + contextId + "' has the bean '" + beanName + "'");
        }
        if (ambiguous || namesakes.size() > 1) {
            throw new IllegalStateException("Several applications named '" + contextId + "' have had the bean '"
                    + beanName + "'. Give each its own spring.application.name.");
        }
        return namesakes.get(0);
    }

    private List<ApplicationContext> namesakes() {
        return RUNNING.values().stream()
                .filter(context ->
                        Objects.equals(context.getId(), contextId) && context.containsBean(requireNonNull(beanName)))
                .toList();
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        if (beanName == null) {
            throw new NotSerializableException(
                    typeName + " is not a singleton bean of a running Spring Boot application");
        }
        out.defaultWriteObject();
    }
}
