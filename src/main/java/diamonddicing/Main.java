package diamonddicing;

import diamonddicing.cli.Cli;
import diamonddicing.gui.DiamondApp;
import diamonddicing.work.ScratchFolder;
import diamonddicing.work.UserFolders;
import diamonddicing.work.internal.WindowsArguments;

/** Starts the window or runs a command. It must not extend Application, which JavaFX refuses on the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        Thread sweeper = new Thread(ScratchFolder::sweep, "scratch-sweeper");
        sweeper.start();
        String[] args = UserFolders.onWindows() ? WindowsArguments.asTyped(given) : given;
        if (Cli.wants(args)) {
            System.exit(Cli.runAsProcess(args));
        }
        try {
            DiamondApp.run(args);
        } catch (UnsupportedOperationException noDisplay) {
            System.err.println("Error: the window cannot open (" + noDisplay.getMessage()
                    + "). The commands need no display: see --help.");
            System.exit(1);
        }
    }
}
