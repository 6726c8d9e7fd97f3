package org.fincase.marking;

import java.util.List;

/**
 * One answer given to a step, whether or not it used a try.
 *
 * @param typed the cells as they were sent
 * @param mark the verdict that it was given
 * @param now the same, unless it was follow-through from an answer that has since changed
 * @param usedTry false if it was unreadable, the first imprecise one, the last answer again, or a free try
 * @param retries how many earlier tries it is charged for
 * @param worth what full marks on it earn after costs, from 0 to 1; 0 once the solution had been seen
 */
public record Try(List<String> typed, Mark mark, Mark now, boolean usedTry, int retries, double worth) {
    public Try {
        typed = List.copyOf(typed);
    }

    Try markedAgain(Mark again) {
        return new Try(typed, mark, again, usedTry, retries, worth);
    }
}
