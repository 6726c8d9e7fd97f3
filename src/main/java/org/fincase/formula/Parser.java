package org.fincase.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.fincase.formula.Node.Literal;
import org.fincase.text.Lang;
import org.fincase.text.Refusal;

/** Reads one formula by precedence climbing. */
final class Parser {
    private final Cursor cursor;
    private final Set<String> lent;
    private int nesting;
    private int operations;
    private int openLists;

    /** English allows either separator between arguments, but only one in a formula: "0,1;5" is Vietnamese. */
    private char argumentSeparator;

    Parser(Cursor cursor, Set<String> lent) {
        this.lent = lent;
        this.cursor = cursor;
        this.argumentSeparator = cursor.convention() == Lang.VI ? ';' : Cursor.END;
    }

    Node formula() {
        cursor.take('=');
        if (cursor.atEnd()) {
            throw Refusal.of("formula.syntax.empty");
        }
        Node tree = expression(0);
        if (!cursor.atEnd()) {
            throw cursor.unexpectedAfterValue();
        }
        return tree;
    }

    private Node expression(int precedence) {
        Node left = signed();
        for (Operator operator = cursor.takeOperator(precedence);
                operator != null;
                operator = cursor.takeOperator(precedence)) {
            countOperation();
            left = new Node.Binary(operator, left, expression(operator.precedence() + 1));
        }
        return left;
    }

    private Node signed() {
        int minuses = 0;
        while (cursor.peek() == '-' || cursor.peek() == '+') {
            countOperation();
            minuses += cursor.peek() == '-' ? 1 : 0;
            cursor.take(cursor.peek());
        }
        Node node = operand();
        while (cursor.take('%')) {
            countOperation();
            node = new Node.Percent(node);
        }
        for (int i = 0; i < minuses; i++) {
            node = new Node.Negation(node);
        }
        return node;
    }

    private Node operand() {
        Double number = cursor.takeNumber(openLists > 0);
        if (number != null) {
            return Node.number(number);
        } else if (cursor.take('"')) {
            return new Literal(new Value.Str(cursor.takeText()));
        } else if (cursor.take('{')) {
            return array();
        } else if (cursor.take('(')) {
            open();
            Node inner = expression(0);
            close(')');
            return inner;
        }
        String word = cursor.takeWord();
        if (word == null) {
            throw cursor.unexpected();
        }
        String upper = word.toUpperCase(Locale.ROOT);
        if (cursor.take('(')) {
            return call(upper.startsWith("_XLFN.") ? upper.substring("_XLFN.".length()) : upper);
        }
        return upper.equals("TRUE") || upper.equals("FALSE")
                ? new Literal(new Value.Bool(upper.equals("TRUE")))
                : new Node.Name(word.toLowerCase(Locale.ROOT));
    }

    private Node call(String name) {
        Optional<Definition> function = Functions.find(name);
        if (function.isEmpty() && !lent.contains(name)) {
            throw Refusal.of("formula.syntax.function", name);
        }
        countOperation();
        open();
        openLists++;
        List<Node> arguments = new ArrayList<>();
        if (cursor.peek() != ')') {
            do {
                char next = cursor.peek();
                boolean omitted = next == ')' || next == ';' || (next == ',' && cursor.convention() == Lang.EN);
                arguments.add(omitted ? new Node.Omitted() : expression(0));
            } while (takeArgumentSeparator());
        }
        openLists--;
        close(')');
        function.ifPresent(known -> known.requireCount(arguments.size()));
        return new Node.Call(name, arguments);
    }

    private boolean takeArgumentSeparator() {
        char next = cursor.peek();
        if (argumentSeparator == Cursor.END && (next == ',' || next == ';')) {
            argumentSeparator = next;
        }
        return argumentSeparator != Cursor.END && cursor.take(argumentSeparator);
    }

    private Node array() {
        open();
        openLists++;
        char acrossMark = cursor.convention() == Lang.EN ? ',' : '\\';
        List<Node> cells = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        do {
            do {
                cells.add(arrayCell());
            } while (cursor.take(acrossMark));
            columns = ++rows == 1 ? cells.size() : columns;
            if (cells.size() != rows * columns) {
                throw Refusal.of("formula.syntax.ragged");
            }
        } while (cursor.take(';'));
        openLists--;
        close('}');
        // Few people know Excel's backslash, so a Vietnamese {1; 2; 3} is a row, like every named list.
        return cursor.convention() == Lang.VI && columns == 1 ? arrayOf(1, cells) : arrayOf(rows, cells);
    }

    /** A signed number or a percentage is a constant here, and does not count as an operation. */
    private Node arrayCell() {
        int before = operations;
        Node cell = expression(0);
        Node bare = cell instanceof Node.Negation negation ? negation.operand() : cell;
        bare = bare instanceof Node.Percent percent ? percent.operand() : bare;
        if (bare instanceof Literal literal && literal.value() instanceof Value.Num) {
            operations = before;
            return new Literal(cell.evaluate(Scope.EMPTY));
        }
        return cell;
    }

    private Node arrayOf(int rows, List<Node> cells) {
        List<Value> constants = new ArrayList<>();
        for (Node cell : cells) {
            if (cell instanceof Literal literal && !(literal.value() instanceof Value.Array)) {
                constants.add(literal.value());
            }
        }
        if (constants.size() == cells.size()) {
            return new Literal(new Value.Array(rows, cells.size() / rows, constants));
        } else if (rows > 1) {
            throw Refusal.of("formula.syntax.table");
        }
        countOperation();
        return new Node.Call("HSTACK", cells);
    }

    private void open() {
        if (++nesting > Limits.NESTING) {
            throw Refusal.of("formula.limit.nesting", Limits.NESTING);
        }
    }

    private void close(char bracket) {
        nesting--;
        if (!cursor.take(bracket)) {
            throw cursor.atEnd()
                    ? Refusal.of("formula.syntax.unclosed", String.valueOf(bracket))
                    : cursor.unexpectedAfterValue();
        }
    }

    private void countOperation() {
        if (++operations > Limits.OPERATIONS) {
            throw Refusal.of("formula.limit.operations", Limits.OPERATIONS);
        }
    }
}
