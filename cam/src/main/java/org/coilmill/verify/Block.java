package org.coilmill.verify;

import java.util.ArrayList;
import java.util.List;
import org.coilmill.geometry.Decimals;
import org.jspecify.annotations.Nullable;

/** One line of G-code. */
final class Block {
    private static final int LONGEST_NUMBER = 12;

    record Word(char letter, double value, boolean pointed) {}

    private final List<Word> words = new ArrayList<>();

    /** The first word of each letter. */
    private final @Nullable Word[] byLetter = new Word[26];

    private final String unread;

    Block(String line) {
        int at = line.startsWith("/") ? 1 : 0;
        for (int next; at < line.length() && line.charAt(at) != ';' && (next = read(line, at)) > at; ) {
            at = next;
        }
        unread = at < line.length() && line.charAt(at) != ';' ? line.substring(at) : "";
    }

    /** Takes a blank, a comment or a word, and gives the place after it; or the same place, if there is none of them. */
    private int read(String line, int at) {
        char letter = Character.toUpperCase(line.charAt(at));
        if (letter <= ' ') {
            return at + 1;
        }
        if (letter == '(') {
            int close = line.indexOf(')', at);
            return close > 0 && line.lastIndexOf('(', close) == at ? close + 1 : at;
        }
        int end = at + 1;
        while (end < line.length() && isNumeric(line.charAt(end))) {
            end++;
        }
        String digits = line.substring(at + 1, end).trim();
        double value = digits.length() > LONGEST_NUMBER ? Double.NaN : Decimals.parse(digits, '.');
        if (letter < 'A' || letter > 'Z' || Double.isNaN(value)) {
            return at;
        }
        Word word = new Word(letter, value, digits.indexOf('.') >= 0);
        words.add(word);
        if (byLetter[letter - 'A'] == null) {
            byLetter[letter - 'A'] = word;
        }
        return end;
    }

    private static boolean isNumeric(char c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == ' ';
    }

    List<Word> words() {
        return words;
    }

    /** What is neither a word nor a comment. */
    String unread() {
        return unread;
    }

    /** A word's value, or NaN if the block has no such word. */
    double value(char letter) {
        Word word = byLetter[letter - 'A'];
        return word == null ? Double.NaN : word.value;
    }

    boolean has(char letter) {
        return byLetter[letter - 'A'] != null;
    }

    boolean has(char letter, double value) {
        for (int i = has(letter) ? words.size() - 1 : -1; i >= 0; i--) {
            if (words.get(i).letter == letter && words.get(i).value == value) {
                return true;
            }
        }
        return false;
    }
}
