package org.shearproof.run;

import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.shearproof.table.BadInputException;
import org.shearproof.table.Names;

/** The {@code --tags} expression. A misspelt tag in it must not leave scenarios out unseen. */
final class TagFilter {
    private static final Pattern TOKEN = Pattern.compile("[()]|(?:\\\\.|[^\\s()])+");

    private final String text;
    private final Expression expression;

    TagFilter(String text) {
        this.text = text;
        try {
            expression = TagExpressionParser.parse(text);
        } catch (TagExpressionException e) {
            throw new BadInputException("--tags: " + e.getMessage(), e);
        }
    }

    boolean keeps(List<String> tags) {
        return expression.evaluate(tags);
    }

    /** Refuses a tag that picks scenarios and that none has. One that would leave them out only runs more, and gets a note. */
    List<String> check(Set<String> used) {
        List<String> notes = new ArrayList<>();
        Deque<Boolean> enclosing = new ArrayDeque<>(List.of(false));
        boolean negated = false;
        for (String token :
                TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
            switch (token) {
                case "not" -> negated = !negated;
                case "(" -> enclosing.push(negated);
                case ")" -> enclosing.pop();
                case "and", "or" -> negated = enclosing.element();
                default -> {
                    String tag = token.replaceAll("\\\\(.)", "$1");
                    String absent = "no scenario has the tag " + tag + "." + Names.hint(tag, used);
                    if (!used.contains(tag) && !negated) {
                        throw new BadInputException("--tags: " + absent);
                    }
                    notes.addAll(used.contains(tag) ? List.of() : List.of(absent));
                }
            }
        }
        return notes;
    }
}
