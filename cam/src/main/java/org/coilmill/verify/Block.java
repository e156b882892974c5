package org.coilmill.verify;

import java.util.ArrayList;
import java.util.List;

/**
 * One line of G-code.
 *
 * @param unread what is neither a word nor a comment
 */
record Block(List<Word> words, String unread) {
    record Word(char letter, double value, boolean pointed) {}

    static Block of(String line) {
        List<Word> words = new ArrayList<>();
        int i = line.startsWith("/") ? 1 : 0;
        while (i < line.length() && line.charAt(i) != ';') {
            char letter = Character.toUpperCase(line.charAt(i));
            if (letter == '(' && line.indexOf(')', i) > 0 && line.lastIndexOf('(', line.indexOf(')', i)) == i) {
                i = line.indexOf(')', i) + 1;
            } else if (letter <= ' ') {
                i++;
            } else {
                int end = i + 1;
                while (end < line.length() && "+-.0123456789 ".indexOf(line.charAt(end)) >= 0) {
                    end++;
                }
                String digits = line.substring(i + 1, end).strip();
                try {
                    if (letter < 'A' || letter > 'Z' || digits.length() > 12) {
                        return new Block(words, line.substring(i));
                    }
                    words.add(new Word(letter, Double.parseDouble(digits), digits.indexOf('.') >= 0));
                } catch (NumberFormatException e) {
                    return new Block(words, line.substring(i));
                }
                i = end;
            }
        }
        return new Block(words, "");
    }

    /** Not a number if the block has no such word. */
    double value(char letter) {
        for (Word word : words) {
            if (word.letter == letter) {
                return word.value;
            }
        }
        return Double.NaN;
    }

    boolean has(char letter) {
        return !Double.isNaN(value(letter));
    }

    boolean has(char letter, double value) {
        for (Word word : words) {
            if (word.letter == letter && word.value == value) {
                return true;
            }
        }
        return false;
    }
}
