package org.vaadin.addons.pagewise.cluster;

import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.io.IOException;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.session.SaveMode;
import org.springframework.session.jdbc.config.annotation.web.http.EnableJdbcHttpSession;
import org.vaadin.addons.pagewise.demo.DemoApplication;
import org.vaadin.addons.pagewise.support.ServerProcess;

/** The demo as one node of a cluster. Its arguments are the database's URL and the classes that set it up. */
public final class Node {
    private Node() {}

    public static void main(String[] args) throws ClassNotFoundException, IOException {
        VaadinServiceInitListener routes = event -> RouteConfiguration.forRegistry(
                        event.getSource().getRouter().getRegistry())
                .setRoute("plain", PlainGridView.class);
        SpringApplicationBuilder builder = new SpringApplicationBuilder(DemoApplication.class);
        for (int i = 1; i < args.length; i++) {
            builder.sources(Class.forName(args[i]));
        }
        ConfigurableApplicationContext application = builder.initializers(
                        context -> context.getBeanFactory().registerSingleton("routes", routes))
                .run("--server.port=0", "--spring.datasource.url=" + args[0], "--spring.sql.init.mode=never");
        ServerProcess.serve(application, question -> "");
    }

    /** The most that Spring Session's own settings can do for Vaadin. */
    @EnableJdbcHttpSession(saveMode = SaveMode.ON_GET_ATTRIBUTE)
    static class SpringSessionAlone {}
}
