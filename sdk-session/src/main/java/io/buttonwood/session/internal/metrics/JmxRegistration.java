package io.buttonwood.session.internal.metrics;

import io.buttonwood.api.Printable;
import io.buttonwood.session.ConfigurationException;
import io.buttonwood.session.RouterMetrics;
import io.buttonwood.session.SessionMetrics;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.management.*;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Registers a router's metrics with the platform's JMX server, until it is closed. */
public final class JmxRegistration implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(JmxRegistration.class);

    private final List<ObjectName> registered = new ArrayList<>();

    /** Registers the router's and its sessions' beans. The names have been checked, and need no quoting. */
    public void register(String name, RouterMetrics router, Map<String, ? extends SessionMetrics> sessions) {
        try {
            register("io.buttonwood:type=Router,name=" + name, router);
            for (Map.Entry<String, ? extends SessionMetrics> session : sessions.entrySet()) {
                register("io.buttonwood:type=Session,router=" + name + ",name=" + session.getKey(), session.getValue());
            }
        } catch (JMException e) {
            close();
            throw new ConfigurationException(
                    "jmxName " + Printable.quote(name)
                            + (e instanceof InstanceAlreadyExistsException
                                    ? " is in use by another router in this JVM"
                                    : " cannot be registered: " + e),
                    e);
        }
    }

    @Override
    public void close() {
        for (ObjectName name : registered) {
            try {
                ManagementFactory.getPlatformMBeanServer().unregisterMBean(name);
            } catch (JMException e) {
                LOG.debug("{} was no longer registered", name, e);
            }
        }
        registered.clear();
    }

    private void register(String name, Object bean) throws JMException {
        registered.add(ManagementFactory.getPlatformMBeanServer()
                .registerMBean(bean, new ObjectName(name))
                .getObjectName());
    }
}
