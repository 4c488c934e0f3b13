package dev.tasklane.launcher.process;

import dev.tasklane.mongod.MongodBinary;
import picocli.CommandLine.Command;

@Command(
        name = "which-mongod",
        description = "Prints the path of the mongod that up runs on new data, fetching it if need be.")
public final class WhichMongod implements Runnable {
    @Override
    public void run() {
        System.out.println(MongodBinary.find().path());
    }
}
