package org.fincase.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NameOrderTest {
    @Test
    void sortsByGivenNameInTheVietnameseAlphabet() {
        List<String> inOrder = List.of(
                "Vũ An",
                "Lê Anh",
                "Lê Thị Anh",
                "Trần Anh",
                "Lê Ánh",
                "Lê Ân",
                "Lê Dung",
                "Lê Dũng",
                "Lê Dương",
                "Lê Đạt",
                "Lê Hoa",
                "Lê Hòa",
                "Lê Hỏa",
                "Lê Hóa",
                "Lê Họa",
                "Lê Hồng",
                "Lê Hợp",
                "Lê Thu",
                "Lê Thủy",
                "Lê Thư",
                "Yến");
        List<String> shuffled = new ArrayList<>(inOrder);
        Collections.shuffle(shuffled, new Random(1));
        assertThat(NameOrder.sorted(shuffled, name -> name)).isEqualTo(inOrder);
    }
}
