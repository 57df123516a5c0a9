package dev.exactdraw.jobs;

import java.lang.reflect.Proxy;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.rpc.RpcSystem;
import org.apache.flink.runtime.rpc.RpcSystemLoader;
import org.apache.flink.runtime.rpc.pekko.PekkoRpcSystemLoader;

/**
 * Loads Flink's RPC classes once for all the jobs of a JVM of tests. Flink would load them anew for
 * each.
 */
public final class SharedRpcLoader implements RpcSystemLoader {
  private static final RpcSystem LOADED =
      new PekkoRpcSystemLoader().loadRpcSystem(new Configuration());

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(LOADED::close));
  }

  @Override
  public int getLoadPriority() {
    return Integer.MIN_VALUE;
  }

  @Override
  public RpcSystem loadRpcSystem(Configuration unused) {
    return (RpcSystem)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {RpcSystem.class},
            (proxy, method, arguments) ->
                method.getName().equals("close") ? null : method.invoke(LOADED, arguments));
  }
}
