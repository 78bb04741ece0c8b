package reatom.core;

import java.util.function.BooleanSupplier;
import reatom.core.lock.EffectThread;

/** A {@link Dispatcher} as the engine sees it. */
record DispatcherThread(Dispatcher dispatcher) implements EffectThread {

    @Override
    public boolean canRunHere() {
        return dispatcher.canRunHere();
    }

    @Override
    public void post(Runnable task) {
        dispatcher.post(task);
    }

    @Override
    public boolean isEventThread() {
        return dispatcher.isEventThread();
    }

    @Override
    public BooleanSupplier nestedLoop() {
        return dispatcher.nestedLoop();
    }

    @Override
    public boolean isNestedLoopRunning() {
        return dispatcher.isNestedLoopRunning();
    }

    @Override
    public boolean runsEventLoop(String className, String methodName) {
        return dispatcher.runsEventLoop(className, methodName);
    }
}
