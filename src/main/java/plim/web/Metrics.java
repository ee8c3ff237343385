package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import plim.course.Refusal;

/** Measurements in Prometheus's format, at /metrics on a port of their own, so that the public site never shows them. */
public final class Metrics implements WebServer.Observer, AutoCloseable {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final HttpServer listener;

    public Metrics(String host, int port, Path dataFolder) {
        new JvmMemoryMetrics().bindTo(registry);
        new ProcessorMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
        new DiskSpaceMetrics(dataFolder.toFile()).bindTo(registry);
        try {
            listener = HttpServer.create(new InetSocketAddress(host, port), 0);
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot listen on port " + port + " of " + host + ". Choose another with --metrics-port.", e);
        }
        listener.createContext("/metrics", exchange -> {
            try (exchange) {
                byte[] text = registry.scrape().getBytes(UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
                exchange.sendResponseHeaders(200, text.length);
                exchange.getResponseBody().write(text);
            }
        });
        listener.start();
    }

    public int port() {
        return listener.getAddress().getPort();
    }

    @Override
    public void answered(Route route, int status, Duration time) {
        Timer.builder("plim.requests")
                .tags("route", route.toString(), "status", Integer.toString(status))
                .serviceLevelObjectives(
                        Duration.ofMillis(50), Duration.ofMillis(200), Duration.ofSeconds(1), Duration.ofSeconds(5))
                .register(registry)
                .record(time);
    }

    @Override
    public void close() {
        listener.stop(0);
        registry.close();
    }
}
