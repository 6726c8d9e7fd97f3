package org.fincase.workbook;

import java.util.List;
import java.util.Set;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.usermodel.FormulaError;
import org.fincase.formula.Value;

/** The functions that POI adds to FinCase's own. Only those whose work is bounded by the size of their arguments. */
final class BorrowedFunctions {
    static final Set<String> NAMES = Set.of(
            "SUMIFS",
            "COUNTIFS",
            "AVERAGEIFS",
            "MAXIFS",
            "MINIFS",
            "COUNTA",
            "COUNTBLANK",
            "IFS",
            "SWITCH",
            "IFNA",
            "ISNA",
            "ISTEXT",
            "CEILING",
            "FLOOR",
            "CEILING.MATH",
            "FLOOR.MATH",
            "MROUND",
            "QUOTIENT",
            "PERCENTILE",
            "AVEDEV",
            "SUMXMY2",
            "STANDARDIZE",
            "FORECAST.LINEAR",
            "XMATCH",
            "DATE",
            "YEAR",
            "MONTH",
            "DAY",
            "VALUE",
            "LEFT",
            "RIGHT",
            "MID",
            "LEN",
            "TRIM",
            "UPPER",
            "LOWER",
            "SINGLE");

    /** POI matches wildcards by backtracking, which many of them would make endless. */
    private static final int MOST_WILDCARDS = 2;

    private BorrowedFunctions() {}

    static Value call(String name, List<Value> arguments) {
        try {
            ValueEval[] given = arguments.stream().map(BorrowedFunctions::toPoi).toArray(ValueEval[]::new);
            int builtIn = FunctionMetadataRegistry.lookupIndexByName(name);
            ValueEval result = builtIn >= 0
                    ? FunctionEval.getBasicFunction(builtIn).evaluate(given, 0, 0)
                    : AnalysisToolPak.instance
                            .findFunction(name)
                            .evaluate(given, new OperationEvaluationContext(null, null, 0, 0, 0, null));
            return fromPoi(OperandResolver.getSingleValue(result, 0, 0));
        } catch (EvaluationException error) {
            return GridReader.error(error.getErrorEval().getErrorString());
        } catch (RuntimeException unfit) {
            // POI reports arguments that it cannot take with exceptions of every kind.
            return GridReader.error(FormulaError.VALUE.getString());
        }
    }

    private static ValueEval toPoi(Value value) {
        if (value instanceof Value.Array array) {
            ValueEval[] cells =
                    array.cells().stream().map(BorrowedFunctions::toPoi).toArray(ValueEval[]::new);
            return new CacheAreaEval(0, 0, array.rows() - 1, array.columns() - 1, cells);
        } else if (value instanceof Value.Num number) {
            return new NumberEval(number.value());
        } else if (value instanceof Value.Bool truth) {
            return BoolEval.valueOf(truth.value());
        } else if (value instanceof Value.Str text) {
            boolean tame = text.value().chars().filter(sign -> sign == '*').count() <= MOST_WILDCARDS;
            return text.value().isEmpty()
                    ? BlankEval.instance
                    : tame ? new StringEval(text.value()) : ErrorEval.VALUE_INVALID;
        }
        return ErrorEval.valueOf(
                FormulaError.forString(((Value.Fault) value).code()).getCode());
    }

    private static Value fromPoi(ValueEval result) {
        if (result instanceof NumberEval number) {
            return Value.of(number.getNumberValue());
        } else if (result instanceof BoolEval truth) {
            return new Value.Bool(truth.getBooleanValue());
        }
        return new Value.Str(OperandResolver.coerceValueToString(result));
    }
}
