package example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;

@Entity
public class Book {
    @Id
    private long id;

    private Integer shelf;
    private String title;
    private LocalDate published;

    protected Book() {}

    Book(long id) {
        this.id = id;
        shelf = id % 10 == 0 ? null : (int) id % 3;
        title = "Book " + id;
        published = LocalDate.of(2024, 1, 1).plusDays(id);
    }

    public long getId() {
        return id;
    }
}
