package induct.spec;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Digests of what formulas mean: their structure through all definitions, without places, comments
 * or the names of definitions and bound variables. One instance belongs to one thread.
 */
public final class Fingerprints {
  private @Nullable MessageDigest sha;

  /** Made on first use, as loading it costs start-up time. */
  private MessageDigest sha() {
    try {
      sha = sha == null ? MessageDigest.getInstance("SHA-256") : sha;
      return sha;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** 128 bits, in hexadecimal. */
  public String ofText(String text) {
    return HexFormat.of().formatHex(sha().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 16);
  }

  /** Free locals count by the order in which they first occur. */
  public String of(Expr expr) {
    Speller speller = new Speller();
    speller.spell(expr);
    return ofText(speller.text.toString());
  }

  private String of(Definition definition) {
    String known = definition.fingerprint;
    if (known == null) {
      Speller speller = new Speller();
      speller.spellBody(definition);
      known = ofText(speller.text.toString());
      definition.fingerprint = known;
    }
    return known;
  }

  /** Writes an expression so that no other has the same text. What it meets again, it numbers. */
  private final class Speller {
    final StringBuilder text = new StringBuilder();
    private final Map<Local, Integer> locals = new HashMap<>();
    private final Map<Definition, Integer> recursive = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> seen = new IdentityHashMap<>();

    void spellBody(Definition definition) {
      text.append('{');
      definition.parameters().forEach(this::spell);
      spell(definition.body());
      text.append('}');
    }

    void spell(Expr expr) {
      Integer earlier = seen.putIfAbsent(expr, seen.size());
      if (earlier != null) {
        text.append('^').append(earlier).append(';');
        return;
      }
      text.append('(').append(expr.getClass().getSimpleName()).append(' ');
      spellHead(expr);
      Exprs.bound(expr).forEach(this::spell);
      Exprs.children(expr).forEach(this::spell);
      text.append(')');
    }

    private void spellHead(Expr expr) {
      if (expr instanceof Expr.Builtin builtin) {
        text.append(builtin.op());
      } else if (expr instanceof Expr.LocalRef ref) {
        spell(ref.local());
      } else if (expr instanceof Expr.Call call) {
        spell(call.definition());
      } else if (expr instanceof Expr.VariableRef ref) {
        quote(ref.variable().name());
      } else if (expr instanceof Expr.ConstantRef ref) {
        quote(ref.constant().name());
      } else if (expr instanceof Expr.Str string) {
        quote(string.value());
      } else if (expr instanceof Expr.Int number) {
        text.append(number.value());
      } else if (expr instanceof Expr.Bool bool) {
        text.append(bool.value());
      } else if (expr instanceof Expr.Binder binder) {
        text.append(binder.binding());
        binder.bounds().forEach(bound -> text.append(bound.set().isPresent() ? '+' : '-'));
      } else if (expr instanceof Expr.RecordOf record) {
        record.fields().forEach(field -> quote(field.name()));
      } else if (expr instanceof Expr.RecordSet records) {
        records.fields().forEach(field -> quote(field.name()));
      } else if (expr instanceof Expr.Unsupported unsupported) {
        quote(unsupported.construct() + " " + expr.span());
      }
    }

    private void spell(Definition definition) {
      if (!definition.recursive()) {
        text.append(of(definition));
        return;
      }
      boolean isNew = recursive.putIfAbsent(definition, recursive.size()) == null;
      text.append('@').append(recursive.get(definition));
      if (isNew) {
        spellBody(definition);
      }
    }

    private void spell(Local local) {
      locals.putIfAbsent(local, locals.size());
      text.append('#').append(locals.get(local)).append(';');
    }

    private void quote(String word) {
      text.append(word.length()).append(':').append(word);
    }
  }
}
