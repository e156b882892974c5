package org.coilmill.reading.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.coilmill.geometry.Decimals;
import org.coilmill.geometry.Vec2;
import org.coilmill.geometry.Work;
import org.coilmill.reading.table.TextFile;
import org.coilmill.spec.Refusal;

/** A list in round brackets, as KiCad writes them: a name, words, and further lists. */
record Expression(List<String> words, List<Expression> lists, String file, int row) {
    static Expression parse(TextFile file) {
        String text = file.text();
        Deque<Expression> open = new ArrayDeque<>();
        int row = 1;
        for (int at = 0, end; at < text.length(); at = end) {
            char next = text.charAt(at);
            end = at + 1;
            if (next == '\n') {
                Work.checkpoint();
                row++;
            } else if (next == '(' && open.size() < Sketch.DEEPEST) {
                open.push(new Expression(new ArrayList<>(), new ArrayList<>(), file.name(), row));
            } else if (next > ' ' && (open.isEmpty() || next == '(')) {
                break;
            } else if (next == ')') {
                Expression closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                }
                open.element().lists.add(closed);
            } else if (next == '"') {
                while (end < text.length() && text.charAt(end) != '"') {
                    end += text.charAt(end) == '\\' ? 2 : 1;
                }
                open.element().words.add(text.substring(at + 1, Math.min(end++, text.length())));
            } else if (next > ' ') {
                while (end < text.length() && text.charAt(end) > ' ' && "()".indexOf(text.charAt(end)) < 0) {
                    end++;
                }
                open.element().words.add(text.substring(at, end));
            }
        }
        throw new Refusal(file.at(row), "this is not a whole KiCad board. Save it again from KiCad 5 or later");
    }

    /** The first is its name. Empty beyond the last. */
    String word(int index) {
        return index < words.size() ? words.get(index) : "";
    }

    Optional<Expression> find(String name) {
        for (Expression list : lists) {
            if (list.word(0).equals(name)) {
                return Optional.of(list);
            }
        }
        return Optional.empty();
    }

    Expression get(String name) {
        return find(name)
                .orElseThrow(() -> new Refusal(
                        file + ":" + row, "this " + word(0) + " has no " + name + ". Save the board again from KiCad"));
    }

    double number(int index) {
        double value = Decimals.parse(word(index), '.');
        if (!(Math.abs(value) < 1e6)) {
            throw new Refusal(
                    file + ":" + row, Refusal.quote(word(index)) + " is not a length. Save the board again from KiCad");
        }
        return value;
    }

    /** The expression's point, with y upwards. */
    Vec2 point() {
        return new Vec2(number(1), -number(2));
    }
}
