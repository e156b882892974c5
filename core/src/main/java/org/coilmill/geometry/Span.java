package org.coilmill.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jetbrains.annotations.ApiStatus.Internal;

/** A stretch of a curve, as distances from its start. */
@Internal
public record Span(double from, double to) {
    public double length() {
        return to - from;
    }

    public double middle() {
        return (from + to) / 2;
    }

    public Span widened(double margin) {
        return new Span(from - margin, to + margin);
    }

    /** The part that lies on a curve of the given length. */
    public Span clamped(double length) {
        return new Span(Math.max(from, 0), Math.min(to, length));
    }

    /** The spans in order, with those no more than a gap apart made one. */
    public static List<Span> merge(Collection<Span> spans, double gap) {
        List<Span> merged = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingDouble(Span::from)).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && span.from - merged.get(last).to <= gap) {
                merged.set(last, new Span(merged.get(last).from, Math.max(merged.get(last).to, span.to)));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    /** What is left of this span once the others, which lie within it, are taken out. */
    public List<Span> without(Collection<Span> others) {
        List<Span> left = new ArrayList<>();
        double at = from;
        for (Span other : merge(others, 0)) {
            if (other.from > at) {
                left.add(new Span(at, other.from));
            }
            at = other.to;
        }
        if (at < to) {
            left.add(new Span(at, to));
        }
        return left;
    }
}
