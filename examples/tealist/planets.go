package main

import "charm.land/bubbles/v2/list"

type planet struct{ name, kind, about string }

func (p planet) Title() string       { return p.name }
func (p planet) Description() string { return p.kind }
func (p planet) FilterValue() string { return p.name }

var planets = []list.Item{
	planet{"Mercury", "rocky", "The smallest planet, and the nearest to the Sun. Its year lasts 88 days."},
	planet{"Venus", "rocky", "The hottest planet. It takes longer to turn once than to go round the Sun."},
	planet{"Earth", "rocky", "The densest planet. Water covers about seven tenths of it."},
	planet{"Mars", "rocky", "Iron oxide makes it red. It has two small moons, Phobos and Deimos."},
	planet{"Jupiter", "gas giant", "It has more than twice the mass of all the other planets together."},
	planet{"Saturn", "gas giant", "It is less dense than water, and its rings are mostly ice."},
	planet{"Uranus", "ice giant", "It lies on its side, with its axis tilted by 98 degrees."},
	planet{"Neptune", "ice giant", "Its place was calculated before it was found, in 1846."},
}
