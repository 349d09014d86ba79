"""The words that only name a value, and so cannot restrict it.

A word that is lacking here costs the user a question. One too many may lend a value.
"""

import re

_ENGLISH = """
a an and or of the for in on at to under with as by per is are be acc according see continued
characteristic essential basic value resistance strength capacity load loading action performance
data parameter property properties factor coefficient partial safety increasing influence
influencing ductility robustness sensitivity installation setting failure mode combined further
steel concrete cone pull out pullout pry pryout splitting edge bond breakout blow bending moment
tension tensile shear direction axial quasi category categories class grade exposure duration
anchor anchorage fastener fastening bolt screw rod rods threaded thread element size type coated
plated nominal effective outside outer external diameter length drill drilling drilled hole bit
cutting clearance fixture torque member base material spacing distance critical minimum maximum
min max least greatest cross section stress stressed area yield ultimate modulus cleaning
mechanical bonded geometry time design information effectiveness
rebar borehole annular gap working service life range temperature assessment technical european page
"""
_GERMAN = """
der die das des dem den und oder für im bei unter mit von zur zum nach gemäß siehe fortsetzung
charakteristisch wert kennwert widerstand widerstände tragfähigkeit festigkeit last beanspruchung
einwirkung leistung faktor beiwert teil sicherheit erhöhung einfluss duktilität montage versagen
kombiniert durch stahl beton ausbruch herausziehen spalten kante kanten verbund biege moment zug
quer rückwärtig kategorie klasse dübel anker schraube gewinde stange größe nenn effektiv wirksam
außen durchmesser länge bohr bohrer bohren loch schneiden durchgang anbau anzuschließend dreh
anzug bauteil achs rand abstand abstände minimal maximal mindest spannung querschnitt verankerung
ringspalt nutzungsdauer dauer bereich temperatur seite auf lastabgewandt
"""
_FRENCH = """
le la les l de du des d et ou pour en dans sous à au aux par avec selon
caractéristique valeur résistance charge sollicitation facteur partiel sécurité rupture ruine acier
béton cône extraction glissement fendage bord adhérence flexion traction cisaillement catégorie
classe cheville taille dimension diamètre longueur perçage trou couple serrage pose entraxe ancrage
"""
_OTHERS = "trazione taglio n v t kn nm mm mm2 mpa k1 k2 k3"
#: These name a length; beside any other value, they say for which length it holds.
_OF_LENGTHS = "depth embedment embedded thickness tiefe dicke profondeur épaisseur"
#: These tell one row of depths from another.
KIND_OF_DEPTH = "standard|reduced|increased|shallow|deep|reduziert|réduit"


def _spelling(stems: str) -> re.Pattern[str]:
    """A stem with an ending, or several that make a German compound."""
    words = stems.casefold().split()
    long = "|".join(word for word in words if len(word) > 3 or word == "zug")
    return re.compile(rf"{'|'.join(words)}|(?:(?:{long})(?:e?s|e[mnr]?)?){{1,5}}")


_ALWAYS = " ".join([_ENGLISH, _GERMAN, _FRENCH, _OTHERS])
_OF_ANY, _OF_LENGTH = _spelling(_ALWAYS), _spelling(f"{_ALWAYS} {_OF_LENGTHS}")
_OF_DEPTH = _spelling(f"{_ALWAYS} {_OF_LENGTHS} {KIND_OF_DEPTH.replace('|', ' ')}")


def is_plain(word: str, *, is_length: bool, is_depth: bool) -> bool:
    """The flags tell of the value that the word stands beside."""
    spelling = _OF_DEPTH if is_depth else _OF_LENGTH if is_length else _OF_ANY
    return bool(spelling.fullmatch(word.casefold()))
