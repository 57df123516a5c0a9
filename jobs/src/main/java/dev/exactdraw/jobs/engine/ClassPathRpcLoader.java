package dev.exactdraw.jobs.engine;

import java.util.ServiceLoader;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.rpc.RpcSystem;
import org.apache.flink.runtime.rpc.RpcSystemLoader;

/**
 * Takes Flink's RPC system from the class path, where the launcher has it. Flink's own loader
 * copies it to TMPDIR at every start, and its classes cannot come from a class-data archive. Flink
 * turns to that one if this fails.
 */
public final class ClassPathRpcLoader implements RpcSystemLoader {
  @Override
  public int getLoadPriority() {
    return -1;
  }

  @Override
  public RpcSystem loadRpcSystem(Configuration unused) {
    return ServiceLoader.load(RpcSystem.class, RpcSystem.class.getClassLoader())
        .findFirst()
        .orElseThrow();
  }
}
