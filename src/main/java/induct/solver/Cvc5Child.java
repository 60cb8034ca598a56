package induct.solver;

import io.github.cvc5.Command;
import io.github.cvc5.Context;
import io.github.cvc5.InputParser;
import io.github.cvc5.Solver;
import io.github.cvc5.SymbolManager;
import io.github.cvc5.TermManager;
import io.github.cvc5.modes.InputLanguage;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Timer;
import java.util.TimerTask;

/** The process that {@link Cvc5} starts. It answers scripts until its input ends. */
public final class Cvc5Child {
  static final int READY = 0x63766335;

  /** How long cvc5 may overrun its own time limit before the process ends. */
  private static final long GRACE_MILLIS = 1_000;

  private Cvc5Child() {}

  public static void main(String[] unused) throws IOException {
    DataInputStream requests =
        new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
    DataOutputStream answers = new DataOutputStream(new FileOutputStream(FileDescriptor.out));
    answer("");
    answers.writeInt(READY);
    Timer timer = new Timer(true);
    while (true) {
      long millis = requests.readLong();
      String script = new String(requests.readNBytes(requests.readInt()), StandardCharsets.UTF_8);
      TimerTask overrun =
          new TimerTask() {
            @Override
            public void run() {
              Runtime.getRuntime().exit(1);
            }
          };
      timer.schedule(overrun, millis + GRACE_MILLIS);
      String answer = answer(script);
      overrun.cancel();
      answers.writeUTF(answer);
    }
  }

  private static String answer(String script) {
    TermManager terms = new TermManager();
    Solver solver = new Solver(terms);
    SymbolManager symbols = new SymbolManager(terms);
    InputParser parser = new InputParser(solver, symbols);
    parser.setStringInput(InputLanguage.SMT_LIB_2_6, script, "obligation");
    StringBuilder output = new StringBuilder();
    for (Command command = parser.nextCommand();
        !command.isNull();
        command = parser.nextCommand()) {
      output.append(command.invoke(solver, symbols));
    }
    Context.deletePointers();
    return output.substring(0, Math.min(output.length(), 200)).strip();
  }
}
